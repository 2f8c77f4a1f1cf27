<template>
  <!-- `vp-raw` keeps the site's router off a demo's links. -->
  <div data-demo class="vp-raw demo-stage"><slot /></div>
</template>
