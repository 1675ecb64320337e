import { EditorView } from '@codemirror/view';

const wavy = (color: string) => ({
  backgroundImage: 'none',
  textDecoration: `underline wavy var(${color}) 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

/** The page's style sheets stop at the editor's shadow root, but its tokens reach in. */
export const theme = EditorView.theme({
  '&': { maxHeight: '84px', fontSize: '12.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '19px', overflow: 'auto', scrollbarWidth: 'thin' },
  '.cm-content': { padding: '5px 0', caretColor: 'var(--text)', userSelect: 'text' },
  '.cm-line': { padding: '0 var(--space-2)' },
  '.cm-placeholder': { color: 'var(--text-muted)', fontFamily: 'var(--font)' },

  '.query-punctuation, .query-keyword': { color: 'var(--text-muted)' },
  '.query-keyword, .query-variable': { fontWeight: '700' },
  '.query-relation': { color: 'var(--accent-text)' },
  '.query-region': { color: 'var(--reference)' },
  '.query-value': { color: 'var(--success)' },

  '.cm-lintRange-error': { ...wavy('--danger'), backgroundColor: 'var(--danger-soft)' },
  '.cm-lintRange-warning': wavy('--warning'),
  '.cm-lintPoint:after': { borderBottomColor: 'var(--danger)' },
  '.cm-diagnostic': { maxWidth: '420px', padding: '5px var(--space-2)', border: 'none' },

  '.cm-tooltip': {
    border: '1px solid var(--border)',
    borderRadius: 'var(--radius-large)',
    backgroundColor: 'var(--surface-raised)',
    boxShadow: 'var(--shadow)',
    overflow: 'hidden',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    boxSizing: 'border-box',
    minWidth: '260px',
    maxWidth: '480px',
    maxHeight: '200px',
    padding: 'var(--space-1)',
    fontFamily: 'var(--font-mono)',
    scrollbarWidth: 'thin',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
    display: 'flex',
    justifyContent: 'space-between',
    gap: 'var(--space-5)',
    padding: '0 var(--space-2)',
    borderRadius: 'var(--radius)',
    lineHeight: '24px',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent-soft)',
    color: 'var(--text)',
  },
  '.cm-completionDetail': { color: 'var(--text-muted)', fontFamily: 'var(--font)', fontStyle: 'normal' },
});
