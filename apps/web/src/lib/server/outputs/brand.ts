import { colorSchemeIn, colorsIn } from '@repo/sveltekit';
import css from '../../styles/brand.css?raw';

export const brandColor = colorsIn(css);
export const colorScheme = colorSchemeIn(css);
