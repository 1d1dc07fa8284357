# BUF-PROC, with the daemon and each federate in a container of its own. See docs/containers.md.
#
#   export TACTUS_TOKEN=$(openssl rand -hex 32)
#   docker compose -f docker/compose.yaml run --rm eos
#   docker compose -f docker/compose.yaml down
name: tactus

x-tactus: &tactus
  image: tactus
  # It is built here; an image of that name in a registry is somebody else's.
  pull_policy: never
  secrets: [token]
  cap_drop: [ALL]
  security_opt: [no-new-privileges]

x-federate: &federate
  <<: *tactus
  # What every federate of a run must agree on.
  entrypoint:
    - java
    - -jar
    - /opt/tactus/tactus.jar
    - run
    - org.tactusrti.examples.e02bufproc.BufProc
    - --placement=BufProc.placement
    - --seed=${SEED:-1}
  environment:
    TACTUS_RTI: ${RTI_HOST:-rti}:8989
    TACTUS_TOKEN_FILE: /run/secrets/token
  healthcheck:
    disable: true
  depends_on:
    rti: {condition: service_healthy}

services:
  rti:
    <<: *tactus
    command:
      - rti-exec
      - --listen=0.0.0.0:8989
      - --single-process
      - --links=${LINKS:-auto}
    environment:
      TACTUS_TOKEN_FILE: /run/secrets/token
    ports:
      - ${RTI_PUBLISH:-127.0.0.1}:8989:8989/tcp
      - ${RTI_PUBLISH:-127.0.0.1}:8989:8989/udp

  devs:
    <<: *federate
    command: [--federate=DEVS]

  csim:
    <<: *federate
    command: [--federate=CSIM]

  synchronizer:
    <<: *federate
    command: [--federate=Synchronizer]

  # EOS has the results, so running it brings up the rest.
  eos:
    <<: *federate
    command: [--federate=EOS]
    depends_on:
      rti: {condition: service_healthy}
      devs: {condition: service_started}
      csim: {condition: service_started}
      synchronizer: {condition: service_started}

secrets:
  token:
    environment: TACTUS_TOKEN
