<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { LinkIcon, LockIcon, UsersIcon } from '@/components/vibe/icon'
import { VibeOption } from '@/components/vibe/option-list'
import { VibeSelect } from '@/components/vibe/select'
</script>

<template>
  <VibeField label="Visibility" class="max-w-xs">
    <VibeSelect default-value="team">
      <VibeOption value="private"><LockIcon />Only me</VibeOption>
      <VibeOption value="team"><UsersIcon />My team</VibeOption>
      <VibeOption value="link"><LinkIcon />Anyone with the link</VibeOption>
    </VibeSelect>
  </VibeField>
</template>
