<script>
  import 'reactive-json-elements';
  import { rjBuild } from '../profile';

  let shown = $state(true);
  let data = $state({ user: { name: 'Ada' } });
</script>

<label>Name in the app <input bind:value={data.user.name} /></label>
<label><input type="checkbox" bind:checked={shown} /> Show the document</label>
{#if shown}
  <reactive-json-root {rjBuild} data={$state.snapshot(data)} onrj-change={(event) => (data = event.detail.data)}>
  </reactive-json-root>
{/if}
