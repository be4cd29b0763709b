# Radio Monitor: the settings of one site. Check them with `radio-monitor doctor`.
# Paths count from this file's folder. The file holds keys, so let only the monitor's user read it.

# The department's rules, wording and roster: a built-in name (`radio-monitor profile list`) or a YAML file.
profile: $profile

# A Whisper size, a Hugging Face id or a CTranslate2 folder.
model: $model

# Where incidents and audio are kept.
$data_dir

# What `radio-monitor listen` listens to. Each feed is a channel, or several.
feeds:$feeds
  # A scanner plugged into a sound card (`radio-monitor devices` lists them):
  # - source: device:USB Audio
  #   name: Fireground 1
  #   priority: 2              # higher is transcribed sooner
  #   silent_after_s: 3600     # warn when nothing has been heard for this long; 0 never warns

  # Two scanners on the two sides of one card:
  # - source: device:Line In
  #   channels:
  #     left: Dispatch
  #     right: {name: Fireground 2, priority: 2}

  # Several frequencies from one RTL-SDR dongle:
  # - source: rtl_tcp://127.0.0.1:1234?gain=35
  #   channels:
  #     154.295M: Mutual Aid
  #     154.430M: Fireground 3

  # trunk-recorder's live audio:
  # - source: simplestream://127.0.0.1:9123
  #   only_listed: true
  #   channels:
  #     1201: Fire Ops 1
  #     1202: Fire Ops 2

  # GQRX or SDR++:
  # - source: udp://127.0.0.1:7355?rate=48000

  # An Icecast or Broadcastify stream:
  # - source: https://scanner.example.org/fire.mp3
  #   username: monitor
  #   password: "its password"

  # Finished calls from trunk-recorder or SDRTrunk, which come too late for live alerts:
  # - source: dir:recordings
  # - source: upload

# The API key that trunk-recorder or SDRTrunk gives to the `upload` source.
upload_key: $upload_key

console:
  # Any address but 127.0.0.1 needs a login: `radio-monitor users add NAME`.
  # host: 127.0.0.1
  # port: 8470

outputs:
  # Speak alerts into an earpiece on this machine:
  # earpiece_device: default

  # webhooks:
  #   - url: https://cad.example.org/radio-monitor
  #     secret: a long random text that signs each message

retention:
  # Everything is kept unless a limit is set.
  # max_age_days: 365
  # max_size_gb: 200

self_test:
  # How often a known MAYDAY is passed, unheard by anyone, through the speech models. 0 is never.
  # every_s: 600

broker:
  # Only for a centre with more channels than one machine can transcribe: see `radio-monitor worker`.
  # url: tls://broker.example.org:4222
  # username: radio-monitor
  # password: its password
  # ca_file: broker-ca.pem
