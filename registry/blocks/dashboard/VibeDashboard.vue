<script setup lang="ts">
import { computed, reactive, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import type { DataTableQuery } from '@/components/vibe/data-table'
import { VibeSidebarTrigger } from '@/components/vibe/sidebar'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'
import { useControllableState } from '@/composables/use-controllable-state'
import { useToast } from '@/composables/use-toast'
import { cn } from '@/lib/cn'
import { useLocale } from '@/lib/locale'
import { checkModel, checkValues } from '@/lib/warn'
import { isLowOnStock } from './figures'
import { createFormats } from './formats'
import { sampleDays, sampleOrders, sampleProducts, sampleUser } from './sample-data'
import type {
  DashboardOrder,
  DashboardOrderStatus,
  DashboardView,
  VibeDashboardProps,
} from './types'
import VibeDashboardCustomers from './VibeDashboardCustomers.vue'
import VibeDashboardLatest from './VibeDashboardLatest.vue'
import VibeDashboardOrders from './VibeDashboardOrders.vue'
import VibeDashboardProducts from './VibeDashboardProducts.vue'
import VibeDashboardSales from './VibeDashboardSales.vue'
import VibeDashboardSidebar from './VibeDashboardSidebar.vue'
import { dashboardViews } from './views'

const props = withDefaults(defineProps<VibeDashboardProps>(), {
  brand: 'Northwind',
  user: () => sampleUser,
  days: () => sampleDays,
  products: () => sampleProducts,
  currency: 'USD',
  defaultView: 'overview',
})

const emit = defineEmits<{
  /** The user went to another view. */
  'update:view': [view: DashboardView]
  /** An order was shipped or refunded. */
  'update:orders': [orders: DashboardOrder[]]
  /** "Settings" was chosen in the account menu. */
  'settings': []
  /** "Sign out" was chosen in the account menu. */
  'signOut': []
  /** The `status-change` handler threw. The page has already told the user. */
  'error': [error: unknown]
}>()

defineSlots<{
  /** In place of the mark beside the shop's name. */
  logo?: () => unknown
  /** At the end of the top bar, in place of the count of orders to ship. */
  actions?: () => unknown
}>()

const views = Object.keys(dashboardViews)
checkValues(props, { view: views, defaultView: views })
checkModel('v-model:view or v-model:orders')

const pageSize = 10
const periods = [7, 30, 90].map((value) => ({ value, label: `${value} days` }))

const toast = useToast()
const locale = useLocale()
const main = useTemplateRef('main')
const period = ref(30)
const orderQuery = shallowRef<Partial<DataTableQuery>>({ pageSize })
const productQuery = shallowRef<Partial<DataTableQuery>>({ pageSize })
const busyIds = reactive(new Set<string>())
const formats = computed(() => createFormats(locale.value, props.currency))

const currentView = useControllableState({
  value: () => props.view,
  defaultValue: () => props.defaultView,
  onChange: (view) => emit('update:view', view),
})

const allProducts = computed(() => props.products ?? [])
const allOrders = useControllableState({
  value: () => (props.orders === null ? [] : props.orders),
  defaultValue: sampleOrders,
  onChange: (orders) => emit('update:orders', orders),
})

const toShip = computed(() => allOrders.value.filter(({ status }) => status === 'Paid').length)

// As on a new page: start at the top, and do not leave focus on a button that has gone.
watch(
  currentView,
  () => {
    main.value?.scrollTo?.({ top: 0 })
    main.value?.focus({ preventScroll: true })
  },
  { flush: 'post' },
)

function navigate(view: DashboardView): void {
  orderQuery.value = productQuery.value = { pageSize }
  currentView.value = view
}

function showToShip(): void {
  navigate('orders')
  orderQuery.value = { pageSize, filters: { status: ['Paid'] } }
}

function showLowStock(): void {
  navigate('products')
  productQuery.value = { pageSize, sort: { key: 'stock', direction: 'ascending' } }
}

async function changeStatus(order: DashboardOrder, status: DashboardOrderStatus): Promise<void> {
  busyIds.add(order.id)
  try {
    await props.onStatusChange?.(order, status)
    allOrders.value = allOrders.value.map((each) =>
      each.id === order.id ? { ...each, status } : each,
    )
    toast.success(`Order ${order.id} ${status.toLowerCase()}`)
  } catch (error) {
    toast(`Order ${order.id} could not be changed`, { variant: 'danger' })
    emit('error', error)
  } finally {
    busyIds.delete(order.id)
  }
}
</script>

<template>
  <div
    :class="cn('vibe-dashboard flex h-dvh bg-background text-foreground', props.class)"
    data-slot="dashboard"
  >
    <VibeDashboardSidebar
      :view="currentView"
      :brand
      :user
      :to-ship
      :low-stock="allProducts.filter(isLowOnStock).length"
      @navigate="navigate"
      @show-to-ship="showToShip"
      @show-low-stock="showLowStock"
      @settings="emit('settings')"
      @sign-out="emit('signOut')"
    >
      <template v-if="$slots.logo" #logo><slot name="logo" /></template>
    </VibeDashboardSidebar>

    <div class="flex min-w-0 grow flex-col">
      <header
        class="flex h-14 shrink-0 items-center gap-2 border-b border-border px-2 text-sm sm:px-4"
      >
        <VibeSidebarTrigger name="dashboard" />
        <span class="truncate text-muted-foreground">{{ brand }}</span>
        <span class="text-input max-sm:hidden" aria-hidden="true">/</span>
        <span class="font-medium max-sm:hidden">{{ dashboardViews[currentView].title }}</span>
        <div class="ms-auto flex items-center gap-2 pe-2 lg:pe-4">
          <slot name="actions">
            <VibeButton
              v-if="toShip > 0"
              variant="outline"
              size="sm"
              icon="package"
              @click="showToShip"
              >{{ toShip }} to ship</VibeButton
            >
          </slot>
        </div>
      </header>

      <main
        ref="main"
        tabindex="-1"
        :aria-label="dashboardViews[currentView].title"
        class="@container relative grow overflow-y-auto bg-[oklch(from_var(--background)_calc(l-0.012)_c_h)] outline-none"
      >
        <div class="mx-auto grid max-w-7xl grid-cols-1 gap-4 p-4 sm:p-6 lg:px-8">
          <div class="mb-2 flex flex-wrap items-end justify-between gap-4">
            <div>
              <h1 class="text-2xl font-semibold tracking-tight">
                {{ dashboardViews[currentView].title }}
              </h1>
              <p class="mt-1 text-sm text-muted-foreground">
                {{ dashboardViews[currentView].text }}
              </p>
            </div>
            <VibeToggleGroup
              v-if="currentView === 'overview'"
              v-model="period"
              :options="periods"
              mandatory
              size="sm"
              aria-label="Period"
            />
          </div>

          <template v-if="currentView === 'overview'">
            <VibeDashboardSales :days="days ?? []" :period :formats />
            <VibeDashboardLatest
              :orders="allOrders"
              :products="allProducts"
              :formats
              @navigate="navigate"
            />
          </template>
          <VibeDashboardOrders
            v-else-if="currentView === 'orders'"
            v-model:query="orderQuery"
            :orders="allOrders"
            :busy-ids
            :formats
            :change-status
          />
          <VibeDashboardCustomers
            v-else-if="currentView === 'customers'"
            :orders="allOrders"
            :formats
          />
          <VibeDashboardProducts
            v-else
            v-model:query="productQuery"
            :products="allProducts"
            :formats
          />
        </div>
      </main>
    </div>
  </div>
</template>
