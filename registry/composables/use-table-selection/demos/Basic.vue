<script setup lang="ts">
import { VibeCheckbox } from '@/components/vibe/checkbox'
import {
  VibeTable,
  VibeTableBody,
  VibeTableCell,
  VibeTableHead,
  VibeTableHeader,
  VibeTableRow,
} from '@/components/vibe/table'
import { useTableSelection } from '@/composables/use-table-selection'

const files = ['Brief.pdf', 'Budget.xlsx', 'Logo.svg', 'Notes.md']

const { isSelected, isAllSelected, isPartlySelected, toggle, toggleAll } = useTableSelection(
  files,
  {
    getKey: (file) => file,
    defaultValue: ['Budget.xlsx'],
  },
)
</script>

<template>
  <VibeTable label="Files" class="max-w-sm">
    <VibeTableHeader>
      <VibeTableRow>
        <VibeTableHead class="w-0">
          <VibeCheckbox
            :model-value="isAllSelected"
            :indeterminate="isPartlySelected"
            aria-label="Select all"
            @update:model-value="toggleAll"
          />
        </VibeTableHead>
        <VibeTableHead>Name</VibeTableHead>
      </VibeTableRow>
    </VibeTableHeader>
    <VibeTableBody>
      <VibeTableRow v-for="file in files" :key="file" :selected="isSelected(file)">
        <VibeTableCell>
          <VibeCheckbox
            :model-value="isSelected(file)"
            :aria-label="`Select ${file}`"
            @update:model-value="toggle(file)"
          />
        </VibeTableCell>
        <VibeTableCell>{{ file }}</VibeTableCell>
      </VibeTableRow>
    </VibeTableBody>
  </VibeTable>
</template>
