<script setup lang="ts">
import {
  VibeTable,
  VibeTableBody,
  VibeTableCaption,
  VibeTableCell,
  VibeTableHead,
  VibeTableHeader,
  VibeTableRow,
} from '@/components/vibe/table'

const plans = ['Free', 'Team', 'Business']
const limits = {
  Seats: ['3', '25', '250'],
  Storage: ['2 GB', '50 GB', '1 TB'],
  History: ['7 days', '90 days', '2 years'],
}
</script>

<template>
  <VibeTable>
    <VibeTableCaption>Limits for each plan</VibeTableCaption>
    <VibeTableHeader>
      <VibeTableRow>
        <VibeTableHead>Limit</VibeTableHead>
        <VibeTableHead v-for="plan in plans" :key="plan" align="center">{{ plan }}</VibeTableHead>
      </VibeTableRow>
    </VibeTableHeader>
    <VibeTableBody>
      <VibeTableRow v-for="(values, name) in limits" :key="name">
        <VibeTableHead scope="row" class="text-foreground">{{ name }}</VibeTableHead>
        <VibeTableCell
          v-for="value in values"
          :key="value"
          align="center"
          class="whitespace-nowrap"
          >{{ value }}</VibeTableCell
        >
      </VibeTableRow>
    </VibeTableBody>
  </VibeTable>
</template>
