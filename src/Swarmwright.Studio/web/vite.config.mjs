export default {
  // The server embeds one flat folder, and it is read from this machine, so one large script costs nothing.
  build: { assetsDir: "", assetsInlineLimit: 0, chunkSizeWarningLimit: 2000, license: { fileName: "licenses.txt" } },
};
