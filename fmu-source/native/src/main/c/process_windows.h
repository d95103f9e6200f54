/* A child process on Windows, as process_posix.h has it. Its standard input is a two-way pipe. */
#ifndef VOLUTE_PROCESS_WINDOWS_H
#define VOLUTE_PROCESS_WINDOWS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "jvm_options.h"
#include "wide_text.h"

/* This one needs windows.h before it. */
#include <sddl.h>

#define PATH_LIST_SEPARATOR ";"
#define JAVA_PROGRAM "java.exe"

enum { WIDE_SIZE = 32768 }; /* the longest command line or variable */
enum { PAGE_BYTES = 4096 };

typedef struct {
  HANDLE child; /* null while none runs */
  HANDLE channel;
  HANDLE transferred; /* the event that ends a read or a write */
  HANDLE output;      /* all that the child prints */
  HANDLE page_file;
  void *page;
  char page_path[4 * MAX_PATH]; /* in UTF-8 */
  DWORD patience_ms;
} Process;

static void give_way(void) { SwitchToThread(); }

/* Windows has no fork. */
static bool process_leave_if_inherited(Process *process) {
  (void)process;
  return false;
}

static void read_environment(const char *name, char *value, size_t size) {
  wchar_t wide_name[64];
  wchar_t *wide = calloc(WIDE_SIZE, sizeof *wide);
  if (!wide || !widen(name, wide_name, 64) ||
      !GetEnvironmentVariableW(wide_name, wide, WIDE_SIZE) ||
      !WideCharToMultiByte(CP_UTF8, 0, wide, -1, value, (int)size, NULL, NULL)) {
    value[0] = '\0';
  }
  free(wide);
}

static bool is_program(const char *path) {
  wchar_t wide[MAX_PATH * 4];
  return widen(path, wide, MAX_PATH * 4) && GetFileAttributesW(wide) != INVALID_FILE_ATTRIBUTES;
}

/* The host's environment, less its JVM options. The caller frees the block. */
static wchar_t *child_environment(void) {
  wchar_t *host = GetEnvironmentStringsW();
  if (!host) return NULL;
  size_t size = 0, kept = 0;
  while (host[size]) size += wcslen(host + size) + 1;
  wchar_t *block = calloc(size + 2, sizeof *block);
  for (const wchar_t *entry = host; block && *entry; entry += wcslen(entry) + 1) {
    char start[32] = "";
    for (size_t i = 0; i + 1 < sizeof start && entry[i]; i++) start[i] = (char)entry[i];
    if (is_jvm_option_variable(start)) continue;
    wcscpy(block + kept, entry);
    kept += wcslen(entry) + 1;
  }
  FreeEnvironmentStringsW(host);
  return block;
}

/* Quotes each argument. None holds a quote or ends in a backslash. The caller frees the line. */
static wchar_t *command_line(const char *const *arguments) {
  wchar_t *line = calloc(WIDE_SIZE, sizeof *line);
  for (; line && *arguments; arguments++) {
    size_t used = wcslen(wcscat(line, L"\""));
    if (!widen(*arguments, line + used, (int)(WIDE_SIZE - used - 4))) {
      free(line);
      return NULL;
    }
    wcscat(line, L"\" ");
  }
  return line;
}

static HANDLE open_output(SECURITY_ATTRIBUTES *inherited) {
  wchar_t folder[MAX_PATH], path[MAX_PATH];
  bool named = GetTempPathW(MAX_PATH, folder) && GetTempFileNameW(folder, L"vol", 0, path);
  return CreateFileW(named ? path : L"NUL", GENERIC_READ | GENERIC_WRITE,
                     FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, inherited,
                     OPEN_EXISTING, named ? FILE_FLAG_DELETE_ON_CLOSE : 0, NULL);
}

/* Maps a file that only its owner may open, and that goes away with its last handle. */
static bool open_page(Process *process, const char *unique_name) {
  wchar_t path[MAX_PATH + 128];
  DWORD length = GetTempPathW(MAX_PATH, path);
  SECURITY_ATTRIBUTES owner_only = {sizeof owner_only, NULL, FALSE};
  if (length == 0 || length > MAX_PATH || !widen(unique_name, path + length, 128) ||
      !ConvertStringSecurityDescriptorToSecurityDescriptorW(L"D:P(A;;FA;;;OW)", SDDL_REVISION_1,
                                                            &owner_only.lpSecurityDescriptor, NULL))
    return false;
  process->page_file = CreateFileW(
      path, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
      &owner_only, CREATE_NEW, FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, NULL);
  LocalFree(owner_only.lpSecurityDescriptor);
  if (process->page_file == INVALID_HANDLE_VALUE) return false;
  HANDLE mapping =
      CreateFileMappingW(process->page_file, NULL, PAGE_READWRITE, 0, PAGE_BYTES, NULL);
  if (!mapping) return false;
  process->page = MapViewOfFile(mapping, FILE_MAP_WRITE, 0, 0, PAGE_BYTES);
  CloseHandle(mapping);
  return process->page && WideCharToMultiByte(CP_UTF8, 0, path, -1, process->page_path,
                                              sizeof process->page_path, NULL, NULL);
}

/* The child inherits these two handles alone, or it would hold another instance's pipe open. */
static HANDLE spawn(const char *const *arguments, const char *folder, HANDLE input, HANDLE output) {
  HANDLE inherited[] = {input, output};
  SIZE_T size = 0;
  InitializeProcThreadAttributeList(NULL, 1, 0, &size);
  STARTUPINFOEXW startup = {.StartupInfo = {.cb = sizeof startup,
                                            .dwFlags = STARTF_USESTDHANDLES,
                                            .hStdInput = input,
                                            .hStdOutput = output,
                                            .hStdError = output},
                            .lpAttributeList = malloc(size)};
  PROCESS_INFORMATION child = {0};
  wchar_t *line = command_line(arguments), *environment = child_environment();
  wchar_t wide_folder[4 * MAX_PATH];
  if (widen(folder, wide_folder, 4 * MAX_PATH) && line && environment && startup.lpAttributeList &&
      InitializeProcThreadAttributeList(startup.lpAttributeList, 1, 0, &size)) {
    DWORD flags = CREATE_NO_WINDOW | CREATE_UNICODE_ENVIRONMENT | EXTENDED_STARTUPINFO_PRESENT;
    if (UpdateProcThreadAttribute(startup.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST,
                                  inherited, sizeof inherited, NULL, NULL) &&
        CreateProcessW(NULL, line, NULL, NULL, TRUE, flags, environment, wide_folder,
                       &startup.StartupInfo, &child)) {
      CloseHandle(child.hThread);
    }
    DeleteProcThreadAttributeList(startup.lpAttributeList);
  }
  free(startup.lpAttributeList);
  free(environment);
  free(line);
  return child.hProcess;
}

static void close_handles(Process *process) {
  if (process->page) UnmapViewOfFile(process->page);
  HANDLE handles[] = {process->page_file, process->child, process->channel, process->transferred,
                      process->output};
  for (size_t i = 0; i < sizeof handles / sizeof *handles; i++) {
    if (handles[i] && handles[i] != INVALID_HANDLE_VALUE) CloseHandle(handles[i]);
  }
  *process = (Process){0};
}

static bool process_is_started(const Process *process) { return process->child != NULL; }

static bool process_start(Process *process, const char *const *arguments, const char *folder,
                          int patience_s) {
  SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
  char name[96];
  snprintf(name, sizeof name, "\\\\.\\pipe\\volute-%lu-%p-%lu", GetCurrentProcessId(),
           (void *)process, GetTickCount());
  process->patience_ms = 1000 * (DWORD)patience_s;
  process->channel = CreateNamedPipeA(
      name, PIPE_ACCESS_DUPLEX | FILE_FLAG_OVERLAPPED | FILE_FLAG_FIRST_PIPE_INSTANCE,
      PIPE_REJECT_REMOTE_CLIENTS, 1, 4096, 4096, 0, NULL);
  process->transferred = CreateEventW(NULL, TRUE, FALSE, NULL);
  process->output = open_output(&inherited);
  if (process->channel != INVALID_HANDLE_VALUE && process->transferred &&
      open_page(process, strrchr(name, '\\') + 1)) {
    HANDLE child_end =
        CreateFileA(name, GENERIC_READ | GENERIC_WRITE, 0, &inherited, OPEN_EXISTING, 0, NULL);
    if (child_end != INVALID_HANDLE_VALUE) {
      process->child = spawn(arguments, folder, child_end, process->output);
      CloseHandle(child_end);
    }
  }
  if (!process->child) close_handles(process);
  return process_is_started(process);
}

/* Waits for a read or a write that has begun. Returns its count of bytes, or 0 if it failed. */
static DWORD finish(Process *process, BOOL done, OVERLAPPED *transfer) {
  DWORD count = 0;
  if (!done && GetLastError() != ERROR_IO_PENDING) return 0;
  if (!done && WaitForSingleObject(transfer->hEvent, process->patience_ms) != WAIT_OBJECT_0) {
    CancelIo(process->channel);
  }
  return GetOverlappedResult(process->channel, transfer, &count, TRUE) ? count : 0;
}

static bool process_send(Process *process, const void *data, size_t size) {
  OVERLAPPED transfer = {.hEvent = process->transferred};
  BOOL done = WriteFile(process->channel, data, (DWORD)size, NULL, &transfer);
  return finish(process, done, &transfer) == size;
}

static bool process_receive(Process *process, void *data, size_t size) {
  for (size_t have = 0; have < size;) {
    OVERLAPPED transfer = {.hEvent = process->transferred};
    BOOL done =
        ReadFile(process->channel, (char *)data + have, (DWORD)(size - have), NULL, &transfer);
    DWORD got = finish(process, done, &transfer);
    if (got == 0) return false;
    have += got;
  }
  return true;
}

static void process_stop(Process *process, char *printed, size_t size) {
  DWORD count = 0;
  if (process_is_started(process)) {
    TerminateProcess(process->child, 1);
    WaitForSingleObject(process->child, process->patience_ms);
    SetFilePointer(process->output, 0, NULL, FILE_BEGIN);
    ReadFile(process->output, printed, (DWORD)size - 1, &count, NULL);
    close_handles(process);
  }
  printed[count] = '\0';
}

#endif
