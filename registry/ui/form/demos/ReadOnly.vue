<script setup lang="ts">
import { ref } from 'vue'
import { VibeCheckboxGroup } from '@/components/vibe/checkbox'
import { VibeDatePicker } from '@/components/vibe/date-picker'
import { VibeFileUpload } from '@/components/vibe/file-upload'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeInput } from '@/components/vibe/input'
import { VibeNativeSelect } from '@/components/vibe/native-select'
import { VibeNumberField } from '@/components/vibe/number-field'
import { VibeRadioGroup } from '@/components/vibe/radio-group'
import { VibeSlider } from '@/components/vibe/slider'
import { VibeSwitch } from '@/components/vibe/switch'
import { VibeTagsInput } from '@/components/vibe/tags-input'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'

const readonly = ref(true)
const event = {
  name: 'Spring meetup',
  date: '2030-06-12',
  budget: 1200,
  language: 'English',
  topics: ['vue', 'design'],
  format: 'Talks',
  meals: ['Lunch'],
  tickets: 'Free',
  seats: 40,
  isPublic: true,
}
</script>

<template>
  <div class="grid w-full max-w-xl gap-6">
    <VibeSwitch v-model="readonly" label="Lock the details" />
    <VibeForm :initial-values="event" class="sm:grid-cols-2">
      <VibeFormField name="name" label="Event name"><VibeInput :readonly /></VibeFormField>
      <VibeFormField name="date" label="Date"><VibeDatePicker :readonly /></VibeFormField>
      <VibeFormField name="budget" label="Budget"><VibeNumberField :readonly /></VibeFormField>
      <VibeFormField name="language" label="Language">
        <VibeNativeSelect :options="['English', 'Portuguese']" :readonly />
      </VibeFormField>
      <VibeFormField name="topics" label="Topics"><VibeTagsInput :readonly /></VibeFormField>
      <VibeFormField name="format" label="Format">
        <VibeToggleGroup :options="['Talks', 'Workshop']" :readonly />
      </VibeFormField>
      <VibeFormField name="meals" label="Meals">
        <VibeCheckboxGroup :options="['Lunch', 'Dinner']" :readonly />
      </VibeFormField>
      <VibeFormField name="tickets" label="Tickets">
        <VibeRadioGroup :options="['Free', 'Paid']" :readonly />
      </VibeFormField>
      <VibeFormField name="seats" label="Seats"><VibeSlider :readonly /></VibeFormField>
      <VibeFormField name="isPublic" label="Listed publicly"
        ><VibeSwitch :readonly
      /></VibeFormField>
      <VibeFormField name="slides" label="Slides" class="col-span-full">
        <VibeFileUpload :readonly />
      </VibeFormField>
    </VibeForm>
  </div>
</template>
