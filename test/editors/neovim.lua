-- The scenario of scenario.ts, through Neovim's own client and its code action menu.

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), 'Timed out waiting for ' .. what)
end

local function wait_for_diagnostics(count)
  wait_for(count .. ' diagnostics', function() return #vim.diagnostic.get(0) == count end)
end

local function choose_action(word, title)
  assert(vim.fn.search(word, 'cw') > 0, word .. ' is not in the buffer')
  local offered, chosen
  vim.ui.select = function(items, options, on_choice)
    offered = vim.tbl_map(options.format_item, items)
    for index, label in ipairs(offered) do
      if not chosen and label:find(title, 1, true) then
        chosen = true
        on_choice(items[index], index)
      end
    end
  end
  vim.lsp.buf.code_action()
  wait_for('the menu', function() return offered ~= nil end)
  assert(chosen, title .. ' is not among ' .. vim.inspect(offered))
end

local ok, failure = pcall(function()
  local client = vim.lsp.start_client({
    name = 'emend',
    cmd = { 'node', vim.env.EMEND_CLI, 'lsp', '--stdio' },
    root_dir = vim.fn.getcwd(),
  })
  vim.lsp.buf_attach_client(0, client)
  wait_for_diagnostics(2)

  local first = vim.diagnostic.get(0, { lnum = 0 })[1]
  local marked = vim.fn.getline(1):sub(first.col + 1, first.end_col)
  assert(marked == 'recieve', 'The diagnostic marks ' .. marked)

  choose_action('recieve', 'receive')
  wait_for_diagnostics(1)
  choose_action('seperate', 'project dictionary')
  wait_for_diagnostics(0)
  vim.cmd('write')
end)

if not ok then io.stderr:write(failure, '\n') end
vim.cmd(ok and 'quitall' or 'cquit')
