nodeLinker: node-modules
enableTelemetry: false
# Gatsby and its plugins compile or fetch native parts on install.
enableScripts: true
