<linker>
  <assembly fullname="StyleMiddleware.Core">
    <!-- In a Blazor Web App only the server's project names it, so the client's trimmer would take it for unused. -->
    <type fullname="StyleMiddleware.AtomicStylesOutlet" preserve="all" />
  </assembly>
</linker>
