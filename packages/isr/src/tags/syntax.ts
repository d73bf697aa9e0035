export { syntaxOf, usesNow } from '@repo/platform/groq';
