import type { NamedQuery } from '../document/configuration.ts';
import { InputError } from '../errors.ts';
import { decodeText, encodingOf } from '../formats/decode.ts';
import { ChoiceError } from '../formats/types.ts';
import { listed, quoted } from '../formats/wording.ts';
import { emptyTag, escapeXml, fitsXml, parseXml, startTag, XML_DECLARATION } from '../formats/xml-text.ts';
import type { XmlElement } from '../formats/xml-text.ts';
import { formatCardinal, parseCardinal } from '../relations/tiles.ts';
import { checkLength, tryParseQuery } from './parser.ts';
import { queryText, regionText, wordOrQuoted } from './query-text.ts';
import { NAMED_RELATIONS } from './relation-names.ts';
import type { Condition, Query } from './syntax.ts';

/** A file without a version is of this one. */
const VERSION = 1;

/** Reads a query file: XML, the form printed in the paper of Skiadopoulos and others, or plain text. */
export function readStoredQuery(bytes: Uint8Array, file: string): NamedQuery {
  const query = queryIn(decoded(bytes, file), file);
  if (query.text === '') throw new InputError('There is no query in this file.', { file });
  checkLength({ text: query.text, file });
  return query;
}

/** The option that names an encoding is for the map, so it would be the wrong advice here. */
function decoded(bytes: Uint8Array, file: string): string {
  try {
    return decodeText(bytes, { file });
  } catch (error) {
    if (!(error instanceof ChoiceError)) throw error;
    const reason = `The text is not valid ${encodingOf(bytes).toUpperCase()}. Save the query file as UTF-8.`;
    throw new InputError(reason, error.place);
  }
}

function queryIn(content: string, file: string): NamedQuery {
  const fileName = file.replace(/^.*[\\/]/, '').replace(/\.\w+$/, '');
  if (!content.trimStart().startsWith('<')) return { name: fileName, text: content.trimEnd() };

  const root = parseXml(wellFormed(content), file);
  if (Number(root.attribute('version')) > VERSION) root.fail('This query was saved by a newer version of CARDIRECT.');
  const variables = root.child('variables');
  if (variables) return { name: root.attribute('query') || fileName, text: structuredText(root, variables) };

  const queries = root.key === 'query' ? [root] : [...root.children('query')];
  const names = queries.map((query) => query.attribute('name') || fileName);
  if (queries.length === 0) root.fail('There is no query here: expected <Variables> or <Query>.');
  if (queries.length > 1) {
    throw new InputError(`A query file holds one query, but this holds ${queries.length}: ${listed(names)}.`, { file });
  }
  return { name: names[0], text: queries[0].text.trim() };
}

/** The paper prints a declaration of its own, curly quotes, and elements without names. Lines stay where they are. */
function wellFormed(xml: string): string {
  if (!/<\?query|<(?:name|primary)\s*=/i.test(xml)) return xml;
  return xml
    .replace(/<\?query[^<>]*>/i, (declaration) => declaration.replace(/[^\n]/g, ' '))
    .replace(/=(\s*)[“”]([^“”"<]*)[“”]/g, '=$1"$2"')
    .replace(/<(name\s*=)/gi, '<Variable $1')
    .replace(/<(primary\s*=)/gi, '<Relation $1');
}

function required(element: XmlElement, attribute: string): string {
  return element.attribute(attribute)?.trim() || element.fail(`<${element.name}> has no ${attribute}.`);
}

/** Refuses what it does not know: a condition that is passed over would give wrong rows. */
function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  const children = [...parent.children()];
  const stray = children.find(({ key }) => key !== name.toLowerCase());
  return stray ? stray.fail(`Expected <${name}>, but found <${stray.name}>.`) : children;
}

function structuredText(root: XmlElement, variables: XmlElement): string {
  const elements = childrenNamed(variables, 'Variable');
  if (elements.length === 0) variables.fail('The query has no <Variable>.');
  const stray = [...root.children()].filter(({ key }) => key !== 'relations')[1];
  if (stray) stray.fail(`Expected one <Variables> and <Relations>, but found <${stray.name}> as well.`);

  const head = elements.map((element) => {
    const name = required(element, 'name');
    return wordOrQuoted(name) === name ? name : element.fail(`${quoted(name)} cannot be the name of a variable.`);
  });
  const relations = [...root.children('relations')].flatMap((list) => childrenNamed(list, 'Relation'));
  const conditions = [
    ...elements.flatMap((element, i) => variableConditions(element, head[i], head)),
    ...relations.map((element) => relationCondition(element, head)),
  ];
  return queryText(head, conditions.join(', ') || `${head[0]} = ${head[0]}`);
}

/** `region` names the variable's region; every other XML attribute is a value that the region must have. */
function variableConditions(element: XmlElement, variable: string, head: readonly string[]): string[] {
  return element.attributeNames.flatMap((name) => {
    const value = element.attribute(name);
    if (!value || name.toLowerCase() === 'name') return [];
    if (name.toLowerCase() === 'region') return `${variable} = ${regionText(value, head)}`;
    return `${wordOrQuoted(name)}(${variable}) = ${wordOrQuoted(value)}`;
  });
}

function relationCondition(element: XmlElement, head: readonly string[]): string {
  const stray = element.attributeNames.find((name) => !/^(?:primary|reference|relations)$/i.test(name));
  if (stray) element.fail(`<Relation> takes primary, reference and relations, but has ${quoted(stray)}.`);
  const [primary, reference] = ['primary', 'reference'].map((role) => {
    const name = required(element, role);
    return head.includes(name) ? name : regionText(name);
  });
  const parts = required(element, 'relations').split(':');
  const relations = parts
    .map((part) => part.trim())
    .join(':')
    .match(/[^\s,{}]+/g) ?? [''];
  const unknown = relations.find((name) => !parseCardinal(name) && !NAMED_RELATIONS.has(name.toLowerCase()));
  if (unknown !== undefined) element.fail(`There is no relation ${quoted(unknown)}.`);
  return `${primary} ${relations.length > 1 ? `{${relations.join(', ')}}` : relations[0]} ${reference}`;
}

/** In the paper's form where that can hold the query. Any other is kept as text, an unfinished one too. */
export function writeStoredQuery({ name, text }: NamedQuery, imageId: string): string {
  const query = tryParseQuery(text);
  const structure = query && structureOf(query);
  const lines = structure ?? [`${startTag('Query', { name: name || undefined })}${escapeXml(text)}</Query>`];
  const root = startTag('Image', { id: imageId, query: (structure && name) || undefined });
  return `${XML_DECLARATION}${root}\n${lines.map((line) => `  ${line}\n`).join('')}</Image>\n`;
}

function conjunctsOf(condition: Condition): readonly Condition[] {
  return condition.kind === 'and' ? condition.operands.flatMap(conjunctsOf) : [condition];
}

/** The paper's form holds a colour for each variable, and cardinal relations between variables. */
function structureOf({ head, variables, condition }: Query): string[] | undefined {
  if (variables.length > head.length) return undefined;
  const colors = new Map<string, string>();
  const relations: string[] = [];
  for (const part of conjunctsOf(condition)) {
    if (part.kind === 'cardinal' && part.primary.kind === 'variable' && part.reference.kind === 'variable') {
      const list = part.relations.map(formatCardinal).join(', ');
      relations.push(
        emptyTag('Relation', { primary: part.primary.name, reference: part.reference.name, relations: list }),
      );
      continue;
    }
    if (part.kind !== 'comparison' || part.operator !== '=' || part.right.kind !== 'constant') return undefined;
    const { left, right } = part;
    const isColor = left.name === 'color' && !left.quoted && right.text !== '' && fitsXml(right.text);
    if (!isColor || left.of.kind !== 'variable' || colors.has(left.of.name)) return undefined;
    colors.set(left.of.name, right.text);
  }
  const declarations = head.map((name) => emptyTag('Variable', { name, color: colors.get(name) }));
  return [`<Variables>${declarations.join('')}</Variables>`, `<Relations>${relations.join('')}</Relations>`];
}
