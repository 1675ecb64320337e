/** Each message carries the name of its page, so that a reloaded page never hears the answers meant for the last. */
export const CHANNELS = {
  /** Page to main: a new page is listening. */
  hello: 'cardirect:hello',
  /** Both ways: an encoded message of the contract. */
  message: 'cardirect:message',
} as const;
