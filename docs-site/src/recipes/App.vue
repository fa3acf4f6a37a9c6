<script setup>
import "fv-calculator";
import { ref } from "vue";

const plan = { principal: 10000, rate: 7, years: 20 };
const total = ref("");
</script>

<template>
  <fv-calculator :plan.prop="plan" @fv-change="total = $event.detail.result.futureValue" />
  <output>{{ total }}</output>
</template>
