import {
  inputsOf,
  maxLengthOf,
  oneLine,
  type Form,
  type Input,
  type Problem,
  type Refusal,
} from './browser.ts';

// What a browser accepts, with letters of any script, and with a dot in the domain.
const email =
  /^[\p{L}\p{M}\p{N}.!#$%&'*+/=?^_`{|}~-]+@[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+$/u;

function problemOf(input: Input, text: string): Problem | undefined {
  if (!/[^\s\p{Cf}]/u.test(text)) return input.required ? 'required' : undefined;
  if ([...text].length > maxLengthOf(input)) return 'tooLong';
  if (input.kind === 'email' && !email.test(text)) return 'email';
  if (input.kind === 'select' && !input.options.includes(oneLine(text))) return 'option';
}

/** What is wrong with the answers to a form, by the field's name. */
export function problemsOf(form: Form, values: Refusal['values']): Record<string, Problem> {
  const problems: Record<string, Problem> = {};
  for (const input of inputsOf(form)) {
    const problem = problemOf(input, values[input.name] ?? '');
    if (problem) problems[input.name] = problem;
  }
  return problems;
}
