/** A path with forward slashes, which every system takes, from one that may have been saved on Windows. */
export function portablePath(path: string): string {
  return path.replaceAll('\\', '/');
}

export function baseName(path: string): string {
  return path.slice(portablePath(path).lastIndexOf('/') + 1);
}

export function withoutExtension(path: string): string {
  return path.replace(/\.[^./\\]*$/, '');
}
