import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintGutter, nextDiagnostic, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Compartment, type Text } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers, placeholder } from '@codemirror/view';
import type { Issue } from '@fhir-realms/core';
import type { Words } from '../words/index.js';
import { editorLook } from './editor-look.js';

/** What an issue points at: a property with its simple value, a value, or a start tag. */
const TOKEN = /^(?:"(?:[^"\\]|\\.)*"(?:\s*:\s*(?:"(?:[^"\\]|\\.)*"|[\w.+-]+))?|<[^<>]*>|[\w.+-]+)/;
const LONGEST_MARK = 400;
const PACKED_LINE = 100;

export class Editor {
  private readonly view: EditorView;
  private readonly syntax = new Compartment();
  private readonly labels = new Compartment();
  private isXml = false;

  constructor(host: HTMLElement, onChange: () => void) {
    this.view = new EditorView({
      // In a shadow root CodeMirror adopts its style sheet. Elsewhere it writes a <style>, which the policy forbids.
      parent: host.attachShadow({ mode: 'open' }),
      extensions: [
        [lineNumbers(), lintGutter(), highlightActiveLine(), editorLook],
        [history(), indentOnInput(), bracketMatching()],
        // Tab is not bound, so that it moves the focus on.
        keymap.of([...defaultKeymap, ...historyKeymap, { key: 'F8', run: nextDiagnostic }]),
        this.syntax.of(json()),
        this.labels.of([]),
        EditorView.contentAttributes.compute(['doc'], ({ doc }) => ({ class: isPacked(doc) ? 'cm-lineWrapping' : '' })),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Undo brings the earlier text back. */
  replace(text: string): void {
    this.mark([]);
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    this.view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true });
  }

  speak(words: Words): void {
    const labels = [placeholder(words.placeholder), EditorView.contentAttributes.of({ 'aria-label': words.editor })];
    this.view.dispatch({ effects: this.labels.reconfigure(labels) });
  }

  mark(issues: readonly Issue[]): void {
    const { state } = this.view;
    const isXml = /^\s*</.test(state.sliceDoc(0, LONGEST_MARK));
    const effects = isXml === this.isXml ? [] : this.syntax.reconfigure(isXml ? xml() : json());
    this.isXml = isXml;
    const diagnostics = issues.map((issue): Diagnostic => ({
      ...rangeOf(issue, state.doc),
      severity: issue.severity === 'information' ? 'info' : issue.severity,
      message: issue.message,
    }));
    this.view.dispatch(setDiagnostics(state, diagnostics), { effects });
  }

  goTo(issue: Issue): void {
    const { from } = rangeOf(issue, this.view.state.doc);
    this.view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
    this.view.focus();
  }
}

/** Wrapping hides the nesting of indented text, but text with few line breaks cannot be read without it. */
function isPacked({ length, lines }: Text): boolean {
  return length / lines > PACKED_LINE;
}

function rangeOf({ line = 1, column = 1 }: Issue, text: Text): { from: number; to: number } {
  const { from: start, to: end } = text.line(Math.min(line, text.lines));
  const from = Math.min(start + column - 1, end);
  const length = TOKEN.exec(text.sliceString(from, Math.min(end, from + LONGEST_MARK)))?.[0].length ?? 1;
  return { from, to: Math.min(from + length, end) };
}
