# The spawner: a small process that starts commands for Node and passes on their output. spawner.ts says why it exists.
# It may use only the modules of Debian's perl-base. It does not turn warnings on, because a forked child would print
# them into a command's standard error. CI compiles it with warnings on instead.
#
# Its one argument is the guardian's shell script, which kills the commands that still run when standard input ends.
#
# Requests come on standard input. A request is a count of bytes and then fields. Each field is also a count of bytes
# and then those bytes:
#   start, ID, MARK, FOLDER, WORDS, VARIABLES, and INPUT if there is any
#   release, ID
# WORDS and VARIABLES end each item with a zero byte. VARIABLES has only what differs from the previous start:
# NAME=VALUE, or NAME for a variable that is gone.
#
# Replies go to standard output. A reply is an ID, one byte for its kind, a count of bytes and those bytes.
# Counts, and the ID of a reply, are 32 bits, high byte first.
use strict;
use Fcntl qw(F_SETFL O_NONBLOCK);

# The kinds of reply. REPLY in spawner-messages.ts has the same numbers, and says what each one means.
my $REPLY_READY = 0;
my $REPLY_STARTED = 1;
my $REPLY_STDOUT = 2;
my $REPLY_STDERR = 3;
my $REPLY_CLOSED = 4;
my $REPLY_EXITED = 5;
my $REPLY_EXITED_ALONE = 6;
my $REPLY_FAILED = 7;
my $REPLY_SPARE = 8;

# Linux's values. Taking them from the POSIX module would make the spawner slower to start and to fork.
my $WNOHANG = 1;
my $EAGAIN = 11;

$0 = "yamlsuite spawner";
my $own_path = delete $ENV{PATH};
my (%children, $spare);
my ($requests, $replies) = ("", "");
open(my $load, "<", "/proc/loadavg") or die;
exit_handle($$) or die;
# A write to a closed pipe must not kill the spawner. SIGPIPE gets an empty handler instead of being ignored, because
# the commands would inherit an ignored signal, while exec resets a handler.
$SIG{PIPE} = sub {};

# Returns a handle that becomes readable when the process has exited. A handler for SIGCHLD would not do: Perl runs
# handlers only between statements, so select could miss the signal. 434 is pidfd_open, new in Linux 5.3.
sub exit_handle {
  my $number = syscall(434, $_[0] + 0, 0);
  return if $number < 0;
  open(my $handle, "<&=", $number) or return;
  return $handle;
}

sub write_all {
  my ($handle, $bytes) = @_;
  for (my $at = 0; $at < length $bytes; ) {
    $at += syswrite($handle, $bytes, length($bytes) - $at, $at) // return;
  }
}

sub reply {
  my ($id, $kind, $bytes) = @_;
  $replies .= pack("N C N/a*", $id, $kind, $bytes // "");
}

sub send_replies {
  write_all(\*STDOUT, $replies);
  $replies = "";
}

sub change_variables {
  for my $change (unpack("(Z*)*", $_[0])) {
    my ($name, $value) = split(/=/, $change, 2);
    if (defined $value) { $ENV{$name} = $value } else { delete $ENV{$name} }
  }
}

# Runs in the spare. It returns only if the program cannot start, or no order comes.
sub become_program {
  my ($orders, $stdin) = @_;
  my $order = "";
  1 while sysread($orders, $order, 65536, length $order);
  my ($folder, $words, $variables, $has_input) = unpack("(N/a*)*", $order);
  return if !defined $has_input;
  open(STDIN, "<&", $stdin) or return if $has_input;
  chdir($folder) or return;
  change_variables($variables);
  my @words = unpack("(Z*)*", $words);
  exec { $words[0] } @words;
}

# The spare is a child that is forked ahead of time, and waits for the order to exec a command. The fork happens while
# the previous command runs, so the next one does not wait for it.
sub new_spare {
  my %child;
  pipe(my $orders, $child{orders}) or return;
  pipe($child{errors}, my $errors) or return;
  pipe(my $stdin, $child{stdin}) or return;
  pipe($child{outputs}{$REPLY_STDOUT}, my $stdout) or return;
  pipe($child{outputs}{$REPLY_STDERR}, my $stderr) or return;
  $child{pid} = fork() // return;
  if ($child{pid} == 0) {
    # The fork copied the spawner's ends of every child's pipes. They are closed here, because a reader sees the end of
    # a pipe only when all copies of the write end are closed.
    close($_) for grep { $_ } map { $_->{orders}, $_->{stdin}, values %{ $_->{outputs} } } \%child, values %children;
    open(STDIN, "<", "/dev/null") && open(STDOUT, ">&", $stdout) && open(STDERR, ">&", $stderr)
      and become_program($orders, $stdin);
    syswrite($errors, $! + 0);
    exit(127);
  }
  setpgrp($child{pid}, $child{pid}) or return;
  fcntl($_, F_SETFL, O_NONBLOCK) for $child{stdin}, values %{ $child{outputs} };
  $child{exit} = exit_handle($child{pid}) // return;
  reply(0, $REPLY_SPARE, $child{pid});
  return \%child;
}

sub start {
  my ($id, $mark, $folder, $words, $variables, $input) = @_;
  if ($spare //= new_spare()) {
    send_replies();
    write_all($spare->{orders}, pack("(N/a*)*", $folder, $words, $variables, defined $input ? 1 : 0));
    close(delete $spare->{orders});
    reply($id, $REPLY_STARTED, $spare->{pid});
    close(delete $spare->{stdin}) if !defined $input;
    $children{$id} = { %$spare, mark => $mark, input => $input };
  } else {
    reply($id, $REPLY_FAILED, $! + 0);
  }
  send_replies();
  change_variables($variables);
  $spare = new_spare();
}

# Returns false once standard input has ended, which means that Node has exited.
sub read_requests {
  sysread(STDIN, $requests, 65536, length $requests) or return 0;
  while (length $requests >= 4 && length $requests >= 4 + unpack("N", $requests)) {
    my $request = substr($requests, 0, 4 + unpack("N", $requests), "");
    my ($verb, $id, @fields) = unpack("x4 (N/a*)*", $request);
    if ($verb eq "start") { start($id, @fields) } else { delete $children{$id} }
  }
  return 1;
}

sub write_input {
  my ($child) = @_;
  my $count = syswrite($child->{stdin}, $child->{input});
  return if !defined $count && $! == $EAGAIN;
  substr($child->{input}, 0, $count // 0, "");
  # A command may exit without reading its input, so a failed write only closes the pipe.
  delete $child->{stdin} if !defined $count || $child->{input} eq "";
}

# Reads at most 17 pieces of 64 KiB from each pipe. That empties the largest pipe (1 MiB), but a command that prints
# without end cannot keep the spawner in this loop.
sub read_output {
  my ($id, $outputs) = @_;
  for my $kind (keys %$outputs) {
    my ($count, $bytes);
    for (0 .. 16) {
      $count = sysread($outputs->{$kind}, $bytes, 65536) or last;
      reply($id, $kind, $bytes);
    }
    next if $count || !defined $count;
    delete $outputs->{$kind};
    reply($id, $REPLY_CLOSED) if !%$outputs;
  }
}

# Whether the child certainly started no other process. Linux gives out process ids in rising order, and the last field
# of /proc/loadavg is the newest. So this holds if the only id since the child's own is the spare's.
sub was_alone {
  my ($child) = @_;
  return 0 if %{ $child->{outputs} } || !$spare || $spare->{pid} != $child->{pid} + 1;
  sysseek($load, 0, 0);
  sysread($load, my $text, 100);
  return (split(" ", $text))[4] == $spare->{pid};
}

sub report_exit {
  my ($id, $child, $status) = @_;
  delete $child->{exit};
  sysread($child->{errors}, my $errno, 16);
  return reply($id, $REPLY_FAILED, $errno) if $errno;
  return reply($id, $REPLY_EXITED, $status) if !was_alone($child);
  reply($id, $REPLY_EXITED_ALONE, $status);
  delete $children{$id};
}

sub bits {
  my $bits = "";
  vec($bits, fileno($_), 1) = 1 for @_;
  return $bits;
}

reply(0, $REPLY_READY);
send_replies();
while (1) {
  my @exits = map { $_->{exit} // () } $spare // (), values %children;
  my $readable = bits(\*STDIN, @exits, map { values %{ $_->{outputs} } } values %children);
  my $writable = bits(map { $_->{stdin} // () } values %children);
  select($readable, $writable, undef, undef) > 0 or next;
  my %statuses;
  while ((my $pid = waitpid(-1, $WNOHANG)) > 0) { $statuses{$pid} = $? }
  undef $spare if $spare && exists $statuses{ $spare->{pid} };
  for my $id (keys %children) {
    my $child = $children{$id};
    write_input($child) if $child->{stdin};
    read_output($id, $child->{outputs});
    report_exit($id, $child, $statuses{ $child->{pid} }) if exists $statuses{ $child->{pid} };
  }
  send_replies();
  last if vec($readable, fileno(STDIN), 1) && !read_requests();
}

if ($spare) {
  kill("KILL", $spare->{pid});
  waitpid($spare->{pid}, 0);
}
if (%children) {
  %ENV = (PATH => $own_path);
  open(my $guardian, "|-", "/bin/sh", "-c", $ARGV[0]) or die;
  print $guardian join(" ", map { "$_->{pid}:$_->{mark}" } values %children), "\n";
  close($guardian);
}
