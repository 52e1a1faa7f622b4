import type { VNode } from 'preact';

/** The empty state. */
export function Welcome(): VNode {
  return (
    <section class="card sheet wide">
      <h1>Add your first logs</h1>
      <p>
        Logfold reads IIS, Apache, nginx, Application Insights, App Service and Front Door logs as they are,
        compressed or not. This page fills in as soon as one arrives.
      </p>
      <h2>From the command line</h2>
      <pre>logfold upload /var/log/nginx --site shop</pre>
      <h2>With any Azure Storage client</h2>
      <p>
        Put blobs in the container <code>logs</code>. The first folder names the site.
      </p>
      <pre>azcopy copy access.log "https://&lt;account&gt;.blob.core.windows.net/logs/shop/"</pre>
      <h2>From an Azure service</h2>
      <p>Add a diagnostic setting that archives to Logfold's storage account.</p>
    </section>
  );
}
