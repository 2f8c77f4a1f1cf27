<script setup lang="ts">
import { ref } from 'vue'
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeButton } from '@/components/vibe/button'
import { VibeDataTable, type DataTableColumn } from '@/components/vibe/data-table'

const members = ref([
  { email: 'amara@example.com', name: 'Amara Okafor', isOwner: true },
  { email: 'jonas@example.com', name: 'Jonas Weber', isOwner: false },
  { email: 'priya@example.com', name: 'Priya Nair', isOwner: false },
])
const selected = ref<(string | number)[]>([])

const columns: DataTableColumn<(typeof members.value)[number]>[] = [
  { key: 'name', label: 'Name' },
  { key: 'role', label: 'Role', value: (member) => (member.isOwner ? 'Owner' : 'Member') },
  { key: 'actions', label: 'Actions', display: true, align: 'end' },
]

function remove(emails: (string | number)[]): void {
  members.value = members.value.filter(({ email }) => !emails.includes(email))
  selected.value = selected.value.filter((email) => !emails.includes(email))
}
</script>

<template>
  <VibeDataTable
    v-model:selected="selected"
    label="Members"
    :rows="members"
    :columns
    row-key="email"
    size="lg"
    :selectable="(member) => !member.isOwner"
  >
    <template #toolbar>
      <VibeButton
        variant="outline"
        icon="trash"
        :disabled="selected.length === 0"
        @click="remove(selected)"
        >Remove selected</VibeButton
      >
    </template>
    <template #cell-name="{ row }">
      <span class="flex items-center gap-3 font-medium"
        ><VibeAvatar :name="row.name" label="" size="sm" />{{ row.name }}</span
      >
    </template>
    <template #cell-actions="{ row }">
      <VibeButton
        v-if="!row.isOwner"
        variant="ghost"
        size="icon"
        icon="x"
        :aria-label="`Remove ${row.name}`"
        @click="remove([row.email])"
      />
    </template>
  </VibeDataTable>
</template>
