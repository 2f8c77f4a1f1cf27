<!-- As much of Vue as a starter app's first page uses. -->
<script setup lang="ts">
import { ref } from 'vue'

const count = ref(0)
</script>

<template>
  <button type="button" @click="count++">Count is {{ count }}</button>
</template>
