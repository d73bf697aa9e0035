// Keeps what is entered with the browser's history entry, and gives each filled-in form its id.
// SvelteKit's `snapshot` needs a name for each form, and one shared form can be on a page twice.
import { namePrefix } from './names.ts';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

interface Draft {
  answers: string;
  /** The id with which these answers were sent. */
  filling?: string | null;
}

/** Reads an item, after writing it if a value is given. Storage can be blocked, or full. */
function stored<Value>(key: unknown[], value?: Value): Value | undefined {
  const name = `form:${JSON.stringify(key)}`;
  try {
    if (value) sessionStorage.setItem(name, JSON.stringify(value));
    return JSON.parse(sessionStorage.getItem(name) ?? '');
  } catch {
    return undefined;
  }
}

const isTickable = (
  control: Control,
): control is HTMLInputElement & { type: 'checkbox' | 'radio' } =>
  control.type === 'checkbox' || control.type === 'radio';

function isEdited(control: Control): boolean {
  if (isTickable(control)) return control.checked !== control.defaultChecked;
  if (!('options' in control)) return control.value !== control.defaultValue;
  const preset = [...control.options].findIndex((option) => option.defaultSelected);
  return control.selectedIndex !== Math.max(preset, 0);
}

/** Returns a function to call as the form is sent, which puts the id into its action. */
export function keepDraft(form: HTMLFormElement, signal: AbortSignal): () => void {
  const actionOf = () => new URL(form.action);
  const nameOf = () => ['document', 'key', 'page'].map((name) => actionOf().searchParams.get(name));
  const placeOf = () => [
    ('navigation' in window && navigation.currentEntry?.key) || history.state,
    [...document.forms].indexOf(form),
    ...nameOf(),
  ];
  const answersOf = () =>
    new URLSearchParams(
      [...new FormData(form)]
        .filter(([name, value]) => name.startsWith(namePrefix) && value)
        .map(([name, value]) => [name, String(value)]),
    ).toString();

  const saved = stored<Draft>(placeOf());
  const controls = [...form.querySelectorAll<Control>(`[name^="${namePrefix}"]`)];
  // What was entered before this script arrived is newer.
  if (saved && !controls.some(isEdited)) {
    const values = new URLSearchParams(saved.answers);
    for (const control of controls) {
      if (isTickable(control)) control.checked = values.has(control.name, control.value);
      else control.value = values.get(control.name) ?? '';
    }
  }
  let draft = saved ?? { answers: answersOf(), filling: actionOf().searchParams.get('filling') };
  // A form that the server shows again was the latest to be sent.
  if (!saved && draft.filling) stored(nameOf(), draft.filling);

  function save(): void {
    const answers = answersOf();
    if (!answers && !draft.answers && !draft.filling) return;
    if (answers !== draft.answers) draft = { answers };
    stored(placeOf(), draft);
  }
  form.addEventListener('input', save, { signal });
  // Before any link is followed. One to an anchor has made a new entry, with the same form in it.
  addEventListener('click', save, { signal, capture: true });

  return () => {
    save();
    // Once a later one has been sent, going back to these answers is a change of mind.
    const isLatest = draft.filling === (stored<string>(nameOf()) ?? draft.filling);
    // `randomUUID` is missing on plain http.
    const filling =
      (isLatest && draft.filling) || crypto.getRandomValues(new Uint32Array(4)).join('-');
    draft = { ...draft, filling };
    stored(placeOf(), draft);
    stored(nameOf(), filling);
    const action = actionOf();
    action.searchParams.set('filling', filling);
    form.action = action.href;
  };
}
