import vue from "@vitejs/plugin-vue";

const isCustomElement = (tag) => tag.startsWith("fv-");

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
