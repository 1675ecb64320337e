import { formatCardinal } from '../relations/tiles.ts';
import type { Atom, Condition, Constant, Property, Term } from './syntax.ts';
import { isKeyword, isWord, looksLikeVariable } from './tokens.ts';

/** Text as one token of a query, whatever it holds. */
export function quotedText(text: string): string {
  return JSON.stringify(text);
}

/** An attribute's name or a value, in quotes only where it needs them. */
export function wordOrQuoted(text: string): string {
  return isWord(text) && !isKeyword(text) ? text : quotedText(text);
}

/** A region's id or name, written so that it cannot be taken for one of the variables or anything else. */
export function regionText(idOrName: string, variables: readonly string[] = []): string {
  return looksLikeVariable(idOrName) || variables.includes(idOrName) ? quotedText(idOrName) : wordOrQuoted(idOrName);
}

export function queryText(head: readonly string[], condition: string): string {
  return `{ ${head.length > 1 ? `(${head.join(', ')})` : head[0]} | ${condition} }`;
}

/** Text that parses back to the same condition, in a query with these variables. */
export function conditionText(condition: Condition, variables: readonly string[]): string {
  const within = (operand: Condition) => {
    const needsBrackets = operand.kind === 'or' || (operand.kind === 'and' && condition.kind === 'not');
    return needsBrackets ? `(${conditionText(operand, variables)})` : conditionText(operand, variables);
  };
  if (condition.kind === 'and') return condition.operands.map(within).join(', ');
  if (condition.kind === 'or')
    return condition.operands.map((operand) => conditionText(operand, variables)).join(' or ');
  if (condition.kind !== 'not') return atomText(condition, variables);
  const { operand } = condition;
  if (operand.kind !== 'identity') return `not ${within(operand)}`;
  return `${termText(operand.primary, variables)} != ${termText(operand.reference, variables)}`;
}

function atomText(atom: Atom, variables: readonly string[]): string {
  if (atom.kind === 'comparison') {
    return `${operandText(atom.left, variables)} ${atom.operator} ${operandText(atom.right, variables)}`;
  }
  const primary = termText(atom.primary, variables);
  const reference = termText(atom.reference, variables);
  switch (atom.kind) {
    case 'identity':
      return `${primary} = ${reference}`;
    case 'cardinal': {
      const list = atom.relations.map(formatCardinal).join(', ');
      return `${primary} ${atom.relations.length > 1 ? `{${list}}` : list} ${reference}`;
    }
    case 'topology':
      return `${primary} ${atom.word} ${reference}`;
    case 'direction':
      return `${primary} ${atom.direction} ${reference}`;
    case 'percent':
      return `percent(${primary}, ${formatCardinal(atom.tiles)}, ${reference}) ${atom.operator} ${atom.value}`;
    case 'distance':
      return `distance(${primary}, ${reference}) ${atom.operator} ${atom.value}`;
  }
}

function termText({ kind, name }: Term, variables: readonly string[]): string {
  return kind === 'variable' ? name : regionText(name, variables);
}

function operandText(operand: Property | Constant, variables: readonly string[]): string {
  const text = operand.kind === 'constant' ? operand.text : operand.name;
  const written = operand.quoted ? quotedText(text) : text;
  return operand.kind === 'constant' ? written : `${written}(${termText(operand.of, variables)})`;
}
