import {
  inputsOf,
  maxLengthOf,
  oneLine,
  tick,
  versionOf,
  type Form,
  type Input,
  type Problem,
  type Refusal,
} from './browser.ts';

// What a browser accepts, with letters of any script, and with a dot in the domain.
export const email =
  /^[\p{L}\p{M}\p{N}.!#$%&'*+/=?^_`{|}~-]+@[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+$/u;

function problemOf(input: Input, text: string): Problem | undefined {
  if (!/[^\s\p{Cf}]/u.test(text)) return input.required ? 'required' : undefined;
  if ([...text].length > maxLengthOf(input)) return 'tooLong';
  if (input.kind === 'email' && !email.test(text)) return 'email';
  if (input.kind === 'select' && !input.options.includes(oneLine(text))) return 'option';
}

function problemsOf(form: Form, values: Refusal['values']): Record<string, Problem> {
  const problems: Record<string, Problem> = {};
  for (const input of inputsOf(form)) {
    const problem = problemOf(input, values[input.name] ?? '');
    if (problem) problems[input.name] = problem;
  }
  return problems;
}

/** `on` is what a checkbox with no `value` sends. */
const isTick = (text: string) => text === tick || text === 'on';

function canHold(input: Input | undefined, text: string): boolean {
  if (input?.kind === 'checkbox') return isTick(text);
  return input?.kind === 'select' ? input.options.includes(oneLine(text)) : Boolean(input);
}

/** Why a form does not take these answers, if it doesn't. `version` is the one that was filled in. */
export function check(
  form: Form,
  values: Refusal['values'],
  version: string | null,
): Refusal | undefined {
  const inputs = new Map(inputsOf(form).map((input) => [input.name, input]));
  if (inputs.size === 0) return { reason: 'gone', values };

  const problems = problemsOf(form, values);
  const isInvalid = Object.keys(problems).length > 0;
  const answers = Object.entries(values).filter(([, text]) => text);
  const isChanged =
    (version !== null && version !== versionOf(form)) ||
    answers.some(([name]) => !inputs.has(name));
  if (!isChanged) return isInvalid ? { reason: 'invalid', values, problems } : undefined;

  const leftOver = answers
    .filter(([name, text]) => !isTick(text) && !canHold(inputs.get(name), text))
    .map(([, text]) => text);
  // An <input> would drop the line breaks of what was a long text, and join its words.
  const fitted = answers.map(([name, text]) => [
    name,
    /^(text|email)$/.test(inputs.get(name)?.kind ?? '') ? oneLine(text) : text,
  ]);
  // For a view that ignores `detail`, this is the reason that is still true and hides no answer.
  const reason = leftOver.length > 0 ? 'gone' : isInvalid ? 'invalid' : 'failed';
  return { reason, detail: 'changed', values: Object.fromEntries(fitted), problems, leftOver };
}
