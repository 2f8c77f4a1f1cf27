<template>
  <div class="flex flex-wrap gap-5 text-sm">
    <p class="rounded-control border border-border bg-card p-5 shadow-control">Control</p>
    <p class="rounded-surface border border-border bg-card p-5 shadow-raised">Raised</p>
    <p class="rounded-surface border border-border bg-popover p-5 shadow-overlay">Overlay</p>
  </div>
</template>
