<script setup>
import 'reactive-json-elements';
import { ref } from 'vue';
import { rjBuild } from '../profile';

const shown = ref(true);
const state = ref({ user: { name: 'Ada' } });
const follow = (event) => (state.value = event.detail.data);
</script>

<template>
  <label>Name in the app <input v-model="state.user.name" /></label>
  <label><input v-model="shown" type="checkbox" /> Show the document</label>
  <reactive-json-root v-if="shown" :rjBuild.prop="rjBuild" :data.prop="{ ...state }" @rj-change="follow" />
</template>
