<script setup lang="ts">
import HomeCatalogue from './HomeCatalogue.vue'
import HomeFacts from './HomeFacts.vue'
import HomeHero from './HomeHero.vue'
import HomeShowcase from './HomeShowcase.vue'
import UpdateStory from './UpdateStory.vue'
</script>

<template>
  <HomeHero />
  <HomeShowcase />
  <UpdateStory />
  <HomeFacts />
  <HomeCatalogue />
</template>
