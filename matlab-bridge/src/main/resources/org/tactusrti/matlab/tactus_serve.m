function tactus_serve(solve)
% Answers one request. Both files hold big-endian doubles; ExchangeFolder.java has their layout.
  folder = getenv('TACTUS_BRIDGE');
  file = fopen([folder filesep 'request'], 'r', 'ieee-be');
  numbers = fread(file, Inf, 'double');
  fclose(file);
  ask = struct('from', numbers(1), 'to', numbers(2), ...
               'relative', numbers(3), 'absolute', numbers(4), 'longest', numbers(5), ...
               'state', numbers(7:6 + numbers(6)), 'inputs', numbers(7 + numbers(6):end));

  try
    [rows, failure] = solve(getenv('TACTUS_MODEL'), ask);
  catch fault
    rows = [];
    failure = tactus_describe(fault);
  end

  file = fopen([folder filesep 'reply'], 'w', 'ieee-be');
  fwrite(file, [size(rows), reshape(rows.', 1, [])], 'double');
  if ~isempty(failure)
    if ~exist('OCTAVE_VERSION', 'builtin')
      failure = unicode2native(failure, 'UTF-8');
    end
    fwrite(file, uint8(failure), 'uint8');
  end
  fclose(file);
  tactus_signal();
end
