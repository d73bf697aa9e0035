version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule: { interval: weekly }
    groups:
      sanity:
        patterns:
          ['sanity*', '@sanity/*', 'groq*', '@portabletext/*', 'react*', 'styled-components']
      svelte:
        patterns: ['svelte*', '@sveltejs/*', 'vite']
      others:
        patterns: ['*']
    ignore:
      # Not every version has a Mac build. See the manual's troubleshooting.md.
      - dependency-name: node
      # TypeScript 7 breaks typescript-eslint and svelte-check.
      - dependency-name: typescript
        update-types: ['version-update:semver-major']
  - package-ecosystem: github-actions
    directory: /
    schedule: { interval: monthly }
    groups:
      actions:
        patterns: ['*']
