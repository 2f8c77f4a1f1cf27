<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeOption, VibeOptionGroup } from '@/components/vibe/option-list'
import { VibeSelect } from '@/components/vibe/select'
</script>

<template>
  <VibeField label="Role" class="max-w-xs">
    <VibeSelect placeholder="Choose a role" clearable>
      <VibeOptionGroup label="Members">
        <VibeOption value="viewer" description="Can read and comment.">Viewer</VibeOption>
        <VibeOption value="editor" description="Can change any page.">Editor</VibeOption>
      </VibeOptionGroup>
      <VibeOptionGroup label="Administrators">
        <VibeOption value="admin" description="Can manage people and billing.">Admin</VibeOption>
        <VibeOption value="owner" description="There is one already." disabled>Owner</VibeOption>
      </VibeOptionGroup>
    </VibeSelect>
  </VibeField>
</template>
