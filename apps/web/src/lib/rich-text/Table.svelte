<script lang="ts">
  import type { Table } from '@repo/schema';
  import { i18n } from '../i18n.ts';

  const { value }: { value: Table } = $props();
  const [head, ...rows] = $derived(value.rows ?? []);
  // Such as a price, which stays on one line. In preview, stega follows the text.
  const isShort = (cell: string) => /^.{0,13}\p{Cf}*$/u.test(cell);
</script>

{#if head}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div tabindex="0" role="group" aria-label={i18n.t.table}>
    <table style:--columns={head.cells?.length}>
      <thead>
        <tr>
          {#each head.cells as cell}<th scope="col" dir="auto">{cell}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as row}
          <tr>
            {#each row?.cells as cell}<td dir="auto" class:short={isShort(cell)}>{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  div {
    overflow-x: auto;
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

  .short {
    white-space: nowrap;
  }

  /* Paper does not scroll, so the more columns, the smaller the type. */
  @media print {
    div {
      container-type: inline-size;
      overflow: visible;
    }

    table {
      font-size: min(0.9375rem, 12cqi / var(--columns, 1));
      overflow-wrap: anywhere;
    }

    th,
    td {
      padding-inline-end: 0.6em;
    }
  }
</style>
