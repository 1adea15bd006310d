import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** CodeMirror draws its marks with data: images, which the policy forbids, so these take their place. */
const marks = ['error', 'warning', 'info'].flatMap((severity) => {
  const colour = `var(--${severity === 'info' ? 'information' : severity})`;
  const line = severity === 'info' ? 'dotted' : 'wavy';
  return Object.entries({
    [`.cm-lintRange-${severity}`]: { backgroundImage: 'none', textDecoration: `underline ${line} ${colour} 1px` },
    [`.cm-lint-marker-${severity}`]: { content: 'normal', background: colour },
    [`.cm-diagnostic-${severity}`]: { borderLeftColor: colour },
  });
});

/** The colours are variables of styles/theme.css, so the editor follows the light or dark scheme. */
export const editorLook: Extension = [
  EditorView.theme({
    '&': { height: '100%', color: 'var(--text)', fontSize: '13px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
    '.cm-content': { padding: '10px 0', caretColor: 'var(--text)' },
    '.cm-placeholder': { color: 'var(--muted)', fontFamily: 'var(--sans)', fontSize: '14px' },
    '.cm-gutters': { background: 'var(--panel)', color: 'var(--muted)', border: 'none', paddingLeft: '6px' },
    '.cm-activeLine, .cm-activeLineGutter': { background: 'var(--active)' },
    '&.cm-focused .cm-matchingBracket': { background: 'var(--border)' },
    '.cm-tooltip': { background: 'var(--panel)', border: '1px solid var(--border)', maxWidth: 'min(36em, 90vw)' },
    '.cm-diagnostic': { fontFamily: 'var(--sans)', padding: '6px 10px', overflowWrap: 'anywhere' },
    '.cm-lintRange': { textUnderlineOffset: '4px', textDecorationSkipInk: 'none' },
    '.cm-lint-marker': { width: '9px', height: '9px', margin: '3px 2px', borderRadius: '50%' },
    ...Object.fromEntries(marks),
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.propertyName, tags.tagName], color: 'var(--code-name)' },
      { tag: [tags.string, tags.attributeValue], color: 'var(--code-string)' },
      { tag: [tags.number, tags.bool, tags.null], color: 'var(--code-literal)' },
      { tag: [tags.punctuation, tags.attributeName, tags.comment, tags.meta], color: 'var(--muted)' },
    ]),
  ),
];
