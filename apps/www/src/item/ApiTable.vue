<script setup lang="ts">
import {
  VibeTable,
  VibeTableBody,
  VibeTableCell,
  VibeTableHead,
  VibeTableHeader,
  VibeTableRow,
} from '@/components/vibe/table'
import type { ApiMember } from '../model.ts'
import { InlineText } from '../shared/inline-text.ts'

defineProps<{
  component: string
  table: 'props' | 'events' | 'slots'
  members: ApiMember[]
}>()

const headings = {
  props: ['Prop', 'Type and description', 'Default'],
  events: ['Event', 'Payload and description'],
  slots: ['Slot', 'Props and description'],
}

const rank = ({ name, required }: ApiMember): number => (required ? 0 : name === 'class' ? 2 : 1)
</script>

<template>
  <VibeTable :label="`${component} ${table}`" variant="outlined" size="sm" table-class="min-w-md">
    <VibeTableHeader>
      <VibeTableRow>
        <VibeTableHead
          v-for="heading in headings[table]"
          :key="heading"
          class="h-9 text-xs first:w-1/4 nth-3:w-1/5"
        >
          {{ heading }}
        </VibeTableHead>
      </VibeTableRow>
    </VibeTableHeader>
    <VibeTableBody>
      <VibeTableRow
        v-for="member in members.toSorted((a, b) => rank(a) - rank(b))"
        :id="`${component}-${table}-${member.name}`"
        :key="member.name"
        class="outline-none *:py-2.5 *:align-baseline focus:bg-primary-subtle/60"
      >
        <VibeTableCell class="font-mono text-[0.8125rem] font-medium">
          {{ member.name }}
        </VibeTableCell>
        <VibeTableCell class="space-y-1">
          <p v-if="member.values" class="flex flex-wrap gap-1 font-mono text-xs/5">
            <code
              v-for="value in member.values"
              :key="value"
              class="rounded-sm bg-muted px-1.5 text-(--code-string)"
              >'{{ value }}'</code
            >
          </p>
          <p v-else-if="member.type" class="font-mono text-xs/5 wrap-anywhere text-(--code-name)">
            {{ member.type }}
          </p>
          <p class="text-muted-foreground"><InlineText :text="member.description" /></p>
        </VibeTableCell>
        <VibeTableCell v-if="table === 'props'" class="text-xs">
          <span v-if="member.required" class="font-medium text-destructive-subtle-foreground">
            Required
          </span>
          <code v-else class="wrap-anywhere text-(--code-string)">{{ member.default }}</code>
        </VibeTableCell>
      </VibeTableRow>
    </VibeTableBody>
  </VibeTable>
</template>
