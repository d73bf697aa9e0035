packages:
  - apps/*
  - packages/*
  - e2e

allowBuilds:
  esbuild: true
  node: true
  sharp: true

catalog:
  '@axe-core/playwright': ^4.14.1
  '@expo-google-fonts/inter': ^0.4.2
  '@playwright/test': ^1.66.1
  '@portabletext/markdown': ^2.2.0
  '@sanity/client': ^8.16.0
  '@sanity/icons': ^5.4.0
  '@sanity/mutator': ~6.19.0
  '@sanity/orderable-document-list': ^2.0.24
  '@sanity/preview-url-secret': ^4.1.5
  '@sanity/ui': ^4.4.14
  '@sanity/webhook': ^4.0.4
  '@sveltejs/adapter-node': ^6.0.6
  '@sveltejs/adapter-vercel': ^7.0.5
  '@sveltejs/kit': ^3.5.3
  '@types/node': ^24.19.5
  '@types/react': ^19.3.4
  fast-check: ^5.0.1
  groq: ^6.19.0
  groq-js: ^2.0.3
  lru-cache: ^11.6.2
  playwright-core: ^1.66.1
  prettier: ^3.10.3
  react: ^19.3.1
  react-dom: ^19.3.1
  rxjs: ^7.8.2
  sanity: ~6.19.0
  sharp: ^0.35.6
  styled-components: ^6.7.0
  svelte: ^5.61.1
  svelte-check: ^4.8.1
  temporal-polyfill: ^1.0.9
  # TypeScript 7 breaks typescript-eslint and svelte-check.
  typescript: ~6.0.3
  vite: ^8.4.4
  vitest: ^5.1.2

overrides:
  # Two versions of a peer would give two copies of each package above it, such as SvelteKit.
  '@types/node': 'catalog:'
  '@vercel/functions>ws': '-'

# Lets a newer pnpm run this workspace too.
pmOnFail: ignore

# Any script installs what is missing first, so a fresh clone needs one command.
verifyDepsBeforeRun: install
