<script setup vapor>
import { ref } from 'vue'
import { VibeAlertDialog } from '@/components/vibe/alert-dialog'
import { VibeButton } from '@/components/vibe/button'
import { VibeCheckbox } from '@/components/vibe/checkbox'
import { VibeCommandDialog } from '@/components/vibe/command'
import { VibeContextMenu } from '@/components/vibe/context-menu'
import { VibeDialog, VibeDialogClose } from '@/components/vibe/dialog'
import { VibeDrawer } from '@/components/vibe/drawer'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { VibeForm, VibeFormField } from '@/components/vibe/form'
import { VibeHoverCard } from '@/components/vibe/hover-card'
import { VibeInput } from '@/components/vibe/input'
import { VibeMenuItem } from '@/components/vibe/menu'
import { VibeOption } from '@/components/vibe/option-list'
import { VibePopover } from '@/components/vibe/popover'
import { VibeSelect } from '@/components/vibe/select'
import { VibeSheet } from '@/components/vibe/sheet'
import { useSidebar, VibeSidebar } from '@/components/vibe/sidebar'
import { VibeTooltip } from '@/components/vibe/tooltip'
import { useModal } from '@/composables/use-modal'
import { useTheme } from '@/composables/use-theme'
import { useToast } from '@/composables/use-toast'

const modals = { dialog: VibeDialog, alert: VibeAlertDialog, sheet: VibeSheet, drawer: VibeDrawer }
const { toggleTheme } = useTheme()
const { isCollapsed, toggle } = useSidebar()
const modal = useModal()
const toast = useToast()

const said = ref('')
const city = ref('accra')
const name = ref('Ada')
const isSwapped = ref(false)

async function ask() {
  said.value = `answer ${await modal.confirm({ title: 'Sure?', confirmLabel: 'Yes' })}`
}
</script>

<template>
  <form @submit.prevent="said = 'submitted by a trigger'">
    <component :is="overlay" v-for="(overlay, kind) in modals" :key="kind" :title="kind">
      <template #trigger
        ><VibeButton>{{ kind }}</VibeButton></template
      >
      <VibeDialogClose as-child><button type="button">Done</button></VibeDialogClose>
    </component>
    <VibeCommandDialog :items="[{ label: 'Run' }]">
      <template #trigger><button>command</button></template>
    </VibeCommandDialog>
    <VibePopover>
      <template #trigger="{ open }">
        <a v-if="isSwapped" href="#swapped">swapped</a>
        <button v-else :class="open ? 'is-open' : 'is-shut'">popover</button>
      </template>
      Inside
    </VibePopover>
    <VibeDropdownMenu>
      <template #trigger>
        <VibeTooltip text="More" :delay="0"><VibeButton>menu</VibeButton></VibeTooltip>
      </template>
      <VibeMenuItem @select="said = 'renamed'">Rename</VibeMenuItem>
    </VibeDropdownMenu>
  </form>
  <VibeContextMenu :items="[{ label: 'Copy' }]">
    <template #trigger><p>context</p></template>
  </VibeContextMenu>
  <VibeHoverCard :open-delay="0">
    <template #trigger><a href="#card">card</a></template>
    Inside
  </VibeHoverCard>
  <VibeTooltip text="Hint" :delay="0"><button>tooltip</button></VibeTooltip>

  <VibeCheckbox v-model="isSwapped" label="Swap" />
  <VibeInput v-model="name" aria-label="Name" />
  <VibeSelect v-model="city" aria-label="City">
    <VibeOption value="accra">Accra</VibeOption>
    <VibeOption value="lisbon">Lisbon, for {{ name }}</VibeOption>
  </VibeSelect>
  <VibeForm @submit="said = `sent ${$event.email}`">
    <VibeFormField name="email" label="Email" required><VibeInput /></VibeFormField>
    <VibeButton type="submit">Send</VibeButton>
  </VibeForm>

  <VibeButton @click="toggleTheme">Mode</VibeButton>
  <VibeButton @click="toggle">Collapse</VibeButton>
  <VibeButton @click="ask">Ask</VibeButton>
  <VibeButton @click="toast('Saved')">Toast</VibeButton>
  <output id="said">{{ said }}</output>
  <output id="models">{{ name }} {{ city }} {{ isCollapsed }}</output>
  <VibeSidebar />
</template>
