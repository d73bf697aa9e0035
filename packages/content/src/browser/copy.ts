/** Shows a button, and has it copy the code beside it. For two seconds it then says `done`. */
export function enableCopying(button: HTMLElement, done: string): void {
  // Only a secure page has a clipboard.
  if (!navigator.clipboard) return;
  const label = button.textContent;
  button.style.visibility = 'visible';
  button.onclick = () => {
    const code = button.closest('figure')?.querySelector('code');
    if (!code) return;
    navigator.clipboard.writeText(code.textContent).then(
      () => {
        button.textContent = done;
        setTimeout(() => (button.textContent = label), 2000);
      },
      // Where the browser refuses, the visitor can copy the selection.
      () => getSelection()?.selectAllChildren(code),
    );
  };
}
