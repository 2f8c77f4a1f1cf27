<script setup lang="ts">
import { VibeBase } from '@/components/vibe/base'
import { androidTheme } from '@/components/vibe/theme-android'
import { gtkTheme } from '@/components/vibe/theme-gtk'
import { iosTheme } from '@/components/vibe/theme-ios'
import { macosTheme } from '@/components/vibe/theme-macos'
import { tvosTheme } from '@/components/vibe/theme-tvos'
import { windowsTheme } from '@/components/vibe/theme-windows'

const themes = {
  iOS: iosTheme,
  macOS: macosTheme,
  tvOS: tvosTheme,
  Android: androidTheme,
  Windows: windowsTheme,
  GTK: gtkTheme,
}
</script>

<template>
  <div class="flex flex-wrap items-center gap-3">
    <VibeBase
      v-for="(theme, title) in themes"
      :key="title"
      v-slot="{ layout }"
      :theme
      is-hoverable
      is-pressable
      is-focusable
      class="cursor-pointer rounded-control"
    >
      <span class="flex items-center" :style="layout('medium').style('bgButton', 'active')">
        {{ title }}
      </span>
    </VibeBase>
  </div>
</template>
