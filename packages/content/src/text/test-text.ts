export function paragraph(text: string): object {
  return { _type: 'block', style: 'normal', children: [{ _type: 'span', text }] };
}
