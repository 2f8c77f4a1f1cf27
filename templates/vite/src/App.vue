<script setup lang="ts">
import Welcome from './components/Welcome.vue'
</script>

<template>
  <Welcome />
</template>
