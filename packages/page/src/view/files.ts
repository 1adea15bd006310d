import { find } from './dom.js';

/** Calls back with a file that is chosen with the button, or dropped anywhere on the page. */
export function watchFiles(onFile: (file: File) => void): void {
  const input = find('file', HTMLInputElement);
  find('open', HTMLButtonElement).addEventListener('click', () => input.click());
  input.addEventListener('change', () => {
    const [file] = input.files ?? [];
    if (file) onFile(file);
    // The same file may be chosen again.
    input.value = '';
  });

  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // The browser would leave the page for the file, and the editor would put it into the middle of its text.
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle('dropping', type === 'dragover');
      const [file] = event.dataTransfer.files;
      if (type === 'drop' && file) onFile(file);
    };
    addEventListener(type, handle, { capture: true });
  }
}
