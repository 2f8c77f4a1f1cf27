<template>
  <Welcome />
</template>
