<script lang="ts">
  import { i18n } from '../i18n.ts';

  interface Props {
    /** The server adds each cell's kind, and the table's least width in letters. */
    value: { letters: number; rows?: { cells?: string[]; kinds: string[] }[] };
  }

  const { value }: Props = $props();
  const head = $derived(value.rows?.[0]);
</script>

{#if head}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div tabindex="0" role="group" aria-label={i18n.t.table}>
    <table style:--letters={value.letters}>
      <thead>
        <tr>
          {#each head.cells as cell, at}<th scope="col" dir="auto" class={head.kinds[at]}>
              {cell}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each value.rows?.slice(1) as row}
          <tr>
            {#each row?.cells as cell, at}<td dir="auto" class={row.kinds[at]}>{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  /* A shadow lies at each edge. A cover that scrolls with the table hides it where that ends. */
  div {
    --cover: var(--background) 50%, transparent;
    --shadow: color-mix(in srgb, var(--text) 30%, transparent), transparent;
    overflow-x: auto;
    background:
      linear-gradient(to right, var(--cover)) left / 4rem 100% no-repeat local,
      linear-gradient(to left, var(--cover)) right / 4rem 100% no-repeat local,
      linear-gradient(to right, var(--shadow)) left / 1.5rem 100% no-repeat,
      linear-gradient(to left, var(--shadow)) right / 1.5rem 100% no-repeat;
  }

  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.9375rem;
    overflow-wrap: normal;
  }

  th,
  td {
    padding-block: 0.65rem;
    padding-inline-end: 1.5rem;
    border-bottom: 1px solid var(--border);
    text-align: start;
    vertical-align: top;
  }

  td.short {
    white-space: nowrap;
  }

  /* Paper does not scroll, so the type shrinks until each word is whole. */
  @media print {
    div {
      container-type: inline-size;
      overflow: visible;
      background: none;
    }

    table {
      font-size: min(0.9375rem, 100cqi / (0.62 * var(--letters, 1)));
    }

    .endless {
      min-width: 7em;
      overflow-wrap: anywhere;
    }

    th,
    td {
      padding-inline-end: 0.6em;
    }
  }
</style>
