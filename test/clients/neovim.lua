-- Run in a folder with a faulty main.qasm, once the manual's settings are loaded. Writes what it saw to seen.json.
local function await(what, condition)
  assert(vim.wait(30000, condition, 20), "timed out waiting for " .. what)
end

local function problems()
  return vim.tbl_map(function(found)
    return { code = found.code or found.user_data.lsp.code, line = found.lnum, column = found.col }
  end, vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR }))
end

local ok, reason = pcall(function()
  vim.cmd("edit main.qasm")
  await("diagnostics", function() return #problems() > 0 end)
  local seen = problems()

  vim.fn.search("bell")
  local tick = vim.b.changedtick
  vim.lsp.buf.rename("entangle")
  await("the rename", function() return vim.b.changedtick ~= tick end)
  vim.cmd("silent wall")

  vim.cmd("silent %s/cnot/cx/")
  await("the diagnostics to follow an edit", function() return #problems() < #seen end)
  vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
end)
if not ok then io.stderr:write(reason .. "\n") end
vim.cmd(ok and "qall!" or "cquit")
