# Adds TLS to compose.yaml. The certificate must name "rti", and RTI_HOST if that is set.
x-federate: &federate
  secrets: [certificate]
  environment:
    TACTUS_RTI: ${RTI_HOST:-rti}:8989;tlsTrust=/run/secrets/certificate

services:
  rti:
    command:
      - rti-exec
      - --listen=0.0.0.0:8989
      - --single-process
      - --links=${LINKS:-auto}
      - --tls-cert=/run/secrets/certificate
      - --tls-key=/run/secrets/key
    secrets: [certificate, key]
    environment:
      # For the health check.
      TACTUS_RTI: rti:8989;tlsTrust=/run/secrets/certificate
  devs: *federate
  csim: *federate
  synchronizer: *federate
  eos: *federate

# Not files: those would keep their owner and mode, and the image's user could not read the key.
secrets:
  certificate:
    environment: TLS_CERTIFICATE
  key:
    environment: TLS_KEY
