import css from '../../styles/brand.css?raw';

/** A colour from brand.css, for what is drawn without CSS: share images and the browser's bar. */
export function brandColor(token: string): { light: string; dark: string } {
  const [, light, dark] =
    new RegExp(`--${token}:\\s*light-dark\\((#\\w+),\\s*(#\\w+)\\)`).exec(css) ?? [];
  if (!light || !dark) throw new Error(`brand.css must set --${token} to light-dark(#…, #…).`);
  return { light, dark };
}
