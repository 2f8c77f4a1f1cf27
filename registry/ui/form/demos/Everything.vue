<script setup lang="ts">
import { z } from 'zod'
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeCalendar } from '@/components/vibe/calendar'
import { VibeCheckbox, VibeCheckboxGroup } from '@/components/vibe/checkbox'
import { VibeCombobox } from '@/components/vibe/combobox'
import { VibeDatePicker } from '@/components/vibe/date-picker'
import { VibeFileUpload } from '@/components/vibe/file-upload'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { StarIcon } from '@/components/vibe/icon'
import { VibeInput } from '@/components/vibe/input'
import { VibeInputGroup, VibeInputGroupAddon } from '@/components/vibe/input-group'
import { VibeMultiSelect } from '@/components/vibe/multi-select'
import { VibeNativeSelect } from '@/components/vibe/native-select'
import { VibeNumberField } from '@/components/vibe/number-field'
import { VibePinInput } from '@/components/vibe/pin-input'
import { VibeRadioGroup } from '@/components/vibe/radio-group'
import { VibeRangeCalendar } from '@/components/vibe/range-calendar'
import { VibeRating } from '@/components/vibe/rating'
import { VibeSearchBar } from '@/components/vibe/search-bar'
import { VibeSelect } from '@/components/vibe/select'
import { VibeSlider } from '@/components/vibe/slider'
import { VibeSwitch } from '@/components/vibe/switch'
import { VibeTagsInput } from '@/components/vibe/tags-input'
import { VibeTextarea } from '@/components/vibe/textarea'
import { VibeToggle } from '@/components/vibe/toggle'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'

const schema = z.object({
  name: z.string().min(1, 'Name the event.'),
  slug: z.string().regex(/^[a-z-]+$/, 'Use lower-case letters and hyphens.'),
  about: z.string().min(1, 'Say what it is about.'),
  kind: z.string('Choose a kind.'),
  language: z.string('Choose a language.'),
  city: z.string('Choose a city.'),
  venue: z.string().min(1, 'Find a venue.'),
  hosts: z.array(z.string()).min(1, 'Choose a host.'),
  topics: z.array(z.string()).min(1, 'Add a topic.'),
  date: z.iso.date('Enter a date.'),
  seats: z.number('Enter the number of seats.'),
  format: z.string('Choose a format.'),
  extras: z.array(z.string()).min(1, 'Choose at least one.'),
  length: z.string('Choose a length.'),
  level: z.number('Choose a level.'),
  price: z.number().min(5, 'Charge at least 5.'),
  code: z.string().min(1, 'Enter a door code.'),
  deadline: z.iso.date('Choose a day.'),
  sale: z.object({ start: z.iso.date(), end: z.iso.date() }, 'Choose two days.'),
  poster: z.array(z.instanceof(File)),
  featured: z.boolean(),
  listed: z.boolean(),
  terms: z.literal(true, 'Accept the terms.'),
})

const created = ref('')
</script>

<template>
  <VibeForm
    :validation-schema="schema"
    class="max-w-2xl grid-cols-[repeat(auto-fit,minmax(min(100%,16rem),1fr))]"
    @submit="created = `Created ${$event.name}.`"
  >
    <VibeFormField name="name" label="Event name"
      ><VibeInput placeholder="Spring meetup"
    /></VibeFormField>
    <VibeFormField name="slug" label="Address"
      ><VibeInputGroup
        ><VibeInputGroupAddon>example.com/</VibeInputGroupAddon><VibeInput /></VibeInputGroup
    ></VibeFormField>
    <VibeFormField name="about" label="About" class="col-span-full"
      ><VibeTextarea auto-resize :rows="2"
    /></VibeFormField>
    <VibeFormField name="kind" label="Kind"
      ><VibeSelect :options="['Meetup', 'Talk', 'Workshop']" placeholder="Choose"
    /></VibeFormField>
    <VibeFormField name="language" label="Language"
      ><VibeNativeSelect :options="['English', 'Hindi', 'Spanish']" placeholder="Choose"
    /></VibeFormField>
    <VibeFormField name="city" label="City"
      ><VibeCombobox :options="['Accra', 'Lisbon', 'Osaka']" placeholder="Search cities"
    /></VibeFormField>
    <VibeFormField name="venue" label="Venue"><VibeSearchBar /></VibeFormField>
    <VibeFormField name="hosts" label="Hosts"
      ><VibeMultiSelect :options="['Ada', 'Alan', 'Grace']" placeholder="Add hosts"
    /></VibeFormField>
    <VibeFormField name="topics" label="Topics"
      ><VibeTagsInput placeholder="Add topics"
    /></VibeFormField>
    <VibeFormField name="date" label="Date"
      ><VibeDatePicker default-month="2030-06"
    /></VibeFormField>
    <VibeFormField name="seats" label="Seats"><VibeNumberField :min="1" /></VibeFormField>
    <VibeFormField name="format" label="Format"
      ><VibeRadioGroup :options="['In person', 'Online']" orientation="horizontal"
    /></VibeFormField>
    <VibeFormField name="extras" label="Extras"
      ><VibeCheckboxGroup :options="['Captions', 'Lunch']" orientation="horizontal"
    /></VibeFormField>
    <VibeFormField name="length" label="Length"
      ><VibeToggleGroup :options="['1 hour', 'Half day', 'Full day']"
    /></VibeFormField>
    <VibeFormField name="code" label="Door code"><VibePinInput :length="4" /></VibeFormField>
    <VibeFormField name="price" label="Price"><VibeSlider :step="5" /></VibeFormField>
    <VibeFormField name="level" label="Level"><VibeRating /></VibeFormField>
    <VibeFormField name="sale" label="Tickets on sale"
      ><VibeRangeCalendar
        class="w-full rounded-surface border border-input p-3"
        default-month="2030-05"
    /></VibeFormField>
    <VibeFormField name="deadline" label="Refunds until"
      ><VibeCalendar class="w-full rounded-surface border border-input p-3" default-month="2030-06"
    /></VibeFormField>
    <VibeFormField name="poster" label="Poster" hint="Optional." class="col-span-full"
      ><VibeFileUpload accept="image/*"
    /></VibeFormField>
    <VibeFormField name="listed" label="List publicly" orientation="horizontal" class="self-center"
      ><VibeSwitch
    /></VibeFormField>
    <VibeFormField name="featured"
      ><VibeToggle variant="outline" class="w-fit"
        ><StarIcon aria-hidden="true" />Featured</VibeToggle
      ></VibeFormField
    >
    <VibeFormField name="terms" class="col-span-full"
      ><VibeCheckbox label="I accept the terms for hosts"
    /></VibeFormField>
    <div class="col-span-full flex flex-wrap items-center gap-2">
      <VibeButton type="submit">Create event</VibeButton>
      <VibeButton type="reset" variant="ghost">Reset</VibeButton>
      <p role="status" class="text-sm">{{ created }}</p>
    </div>
  </VibeForm>
</template>
