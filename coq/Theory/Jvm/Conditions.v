(** Computes what is left to show after a straight run of instructions: the next test, call, access
    to an array, head of a loop, or the end. *)

From Coq Require Import Bool String List ZArith Lia.
From Plumbline Require Export Jvm.Hoare.
Import ListNotations.
Local Open Scope Z_scope.

(** Copies of library functions, which tactics can unfold without touching the rest of a goal. *)
Fixpoint onward (skip pc : nat) : nat :=
  match skip with O => pc | S fewer => S (onward fewer pc) end.
Fixpoint same_pc (a b : nat) : bool :=
  match a, b with O, O => true | S a, S b => same_pc a b | _, _ => false end.

(** Whether a jump in the code goes back to [pc]. *)
Fixpoint is_head (c : code) (pc : nat) : bool :=
  match c with
  | End => false
  | Step (Restart target) rest => if same_pc target pc then true else is_head rest pc
  | Step _ rest | Call _ rest => is_head rest pc
  end.

Definition relates (test : condition) (truth : bool) (a b : Z) : Prop :=
  match test, truth with
  | IfEq, true | IfNe, false => a = b
  | IfNe, true | IfEq, false => a <> b
  | IfLt, true | IfGe, false => a < b
  | IfGe, true | IfLt, false => b <= a
  | IfGt, true | IfLe, false => b < a
  | IfLe, true | IfGt, false => a <= b
  end.

Lemma holds_relates test a b : relates test (holds test a b) a b.
Proof. destruct (holds test a b) eqn:Htest; destruct test; cbn in *; lia. Qed.

Inductive branches (when_next next when_taken taken : Prop) : Prop :=
| Branches : (when_next -> next) -> (when_taken -> taken) ->
  branches when_next next when_taken taken.

Inductive measures (h : heap) (a : nat) (next : Z -> Prop) : Prop :=
| Measures : next (size (nth a h [])) -> measures h a next.

Inductive loads (h : heap) (a : nat) (k : Z) (next : value -> Prop) : Prop :=
| Loads : 0 <= k < size (nth a h []) -> next (nth (Z.to_nat k) (nth a h []) Undefined) ->
  loads h a k next.

Inductive stores (h : heap) (a : nat) (k : Z) (v : value) (next : heap -> Prop) : Prop :=
| Stores : 0 <= k < size (nth a h []) ->
  next (replace a (replace (Z.to_nat k) v (nth a h [])) h) -> stores h a k v next.

Inductive calls callee (stack : list value) h
  (after : bool -> list value -> postcondition) : Prop :=
| Calls : (let count := length (slots_of callee) in
  yields callee (rev (firstn count stack)) h (after (is_void callee) (skipn count stack))) ->
  calls callee stack h after.

Section Conditions.
Variables (m : method) (h : heap) (Q : postcondition).

(** [c] is the code from [pc] on, of which [skip] instructions are to be skipped. *)
Fixpoint obligation (c : code) (pc skip : nat) (stack : list value) (locals : frame) : Prop :=
  match c, skip with
  | End, _ => False
  | Step _ rest, S fewer | Call _ rest, S fewer => obligation rest (S pc) fewer stack locals
  | Call callee _, O => calls callee stack h (resume m pc locals Q)
  | Step i rest, O =>
    let at_skip skip stack := from m (onward skip (S pc)) stack locals h Q in
    let next stack locals :=
      if is_head rest (S pc) then from m (S pc) stack locals h Q
      else obligation rest (S pc) 0 stack locals in
    let jump test a b skip stack :=
      branches (relates test false a b) (at_skip O stack)
        (relates test true a b) (at_skip skip stack) in
    match i, stack with
    | Restart target, _ => from m target stack locals h Q
    | Goto skip, _ => at_skip skip stack
    | IfZero test skip, Int a :: below => jump test a 0 skip below
    | IfCompare test skip, Int b :: Int a :: below => jump test a b skip below
    | IfSame same skip, Array b :: Array a :: below =>
      branches (if same then a <> b else a = b) (at_skip O below)
        (if same then a = b else a <> b) (at_skip skip below)
    | Increment slot amount, _ =>
      match lookup slot locals with
      | Some (Int z) => next stack ((slot, Int (wrap32 (z + amount))) :: locals)
      | _ => False
      end
    | Length, Array a :: below => measures h a (fun n => at_skip O (Int n :: below))
    | LoadElement, Int k :: Array a :: below => loads h a k (fun v => at_skip O (v :: below))
    | StoreElement, v :: Int k :: Array a :: below =>
      stores h a k v (fun after => from m (S pc) below locals after Q)
    | Apply2 IDiv, Int (Z.pos b) :: Int a :: below =>
      next (Int (wrap32 (Z.quot a (Z.pos b))) :: below) locals
    | Apply2 IRem, Int (Z.pos b) :: Int a :: below => next (Int (Z.rem a (Z.pos b)) :: below) locals
    | _, _ =>
      match step i stack locals with
      | Next O stack locals => next stack locals
      | Next _ _ _ | Exit Stuck => False
      | Exit result => Q result h
      end
    end
  end.

Lemma onward_adds skip pc : onward skip pc = (skip + pc)%nat.
Proof. reflexivity. Qed.

Lemma obligation_suffices c : forall pc skip stack locals, drop pc (code_of m) = c ->
  obligation c pc skip stack locals -> from m (skip + pc) stack locals h Q.
Proof.
  induction c as [|i rest IH|callee rest IH]; intros pc [|skip] stack locals Hcode; try easy.
  all: assert (Hrest : drop (S pc) (code_of m) = rest)
    by exact (drop_next _ _ _ rest 0 Hcode eq_refl).
  2, 4: rewrite Nat.add_succ_comm; exact (IH _ _ _ _ Hrest).
  2: intros [Hcall]; exact (from_call _ _ _ _ _ _ _ _ Hcode Hcall).
  assert (Hnext : forall stack locals,
    (if is_head rest (S pc) then from m (S pc) stack locals h Q
     else obligation rest (S pc) 0 stack locals) -> from m (S pc) stack locals h Q).
  { intros stack' locals'. destruct (is_head _ _); [trivial | exact (IH _ O _ _ Hrest)]. }
  clear IH. cbn [obligation Nat.add]. change onward with Nat.add.
  destruct i; try exact (from_restart _ _ _ _ _ _ _ _ Hcode).
  all: intros Hshown; apply (from_step _ _ _ _ _ _ _ _ Hcode); clear Hcode; revert Hshown.
  6: { cbn [step_on]. destruct stack as [|v [|u below]].
       1, 2: destruct op; try destruct v as [[]| | | | | | |]; easy.
       assert (Hplain : forall (thrown : bool) result,
         match (if thrown then Exit Stuck else Next 0 (result :: below) locals) with
         | Next O stack locals => if is_head rest (S pc) then from m (S pc) stack locals h Q
             else obligation rest (S pc) 0 stack locals
         | Next _ _ _ | Exit Stuck => False
         | Exit result => Q result h
         end ->
         match (if thrown then Exit Stuck else Next 0 (result :: below) locals) with
         | Next skip stack locals => from m (skip + S pc) stack locals h Q
         | Exit Stuck => False
         | Exit result => Q result h
         end) by (intros []; auto).
       destruct op; try apply Hplain.
       all: destruct v as [[]| | | | | | |]; try apply Hplain; destruct u;
         apply Hnext || apply Hplain. }
  all: cbn [step_on step].
  all: try destruct (lookup slot locals).
  all: repeat match goal with
    | |- context [match ?x with _ => _ end] => is_var x; destruct x
    end; auto; try contradiction.
  1, 2: intros [Hfalls Htaken].
  1: generalize (holds_relates c z 0); destruct (holds _ _ _); auto.
  1: generalize (holds_relates c z0 z); destruct (holds _ _ _); auto.
  - now intros [].
  - intros [[Hlow%Z.leb_le Hhigh%Z.ltb_lt] Hafter]. now rewrite Hlow, Hhigh.
  - intros [[Hlow%Z.leb_le Hhigh%Z.ltb_lt] Hafter]. now rewrite Hlow, Hhigh.
  - intros [Hfalls Htaken]. destruct (Nat.eqb_spec address0 address); cbn; auto.
  - intros [Hfalls Htaken]. destruct (Nat.eqb_spec address0 address); cbn; auto.
Qed.

Lemma from_obligation pc stack locals :
  obligation (code_of m) 0 pc stack locals -> from m pc stack locals h Q.
Proof. rewrite <- (Nat.add_0_r pc) at 2. now apply obligation_suffices. Qed.
End Conditions.

(** * Arrays whose elements are known *)

Lemma nth_mapped {A} (f : A -> value) xs k default : 0 <= k < size xs ->
  nth (Z.to_nat k) (map f xs) Undefined = f (nth (Z.to_nat k) xs default).
Proof.
  unfold size. intros Hk. rewrite (nth_indep _ _ (f default)), map_nth; [easy|].
  rewrite map_length. lia.
Qed.

Lemma size_mapped {A} (f : A -> value) xs : size (map f xs) = size xs.
Proof. unfold size. now rewrite map_length. Qed.

Section Access.
Variables (h : heap) (a : nat) (xs : list double) (zs : list Z) (k : Z).

Lemma measures_doubles (next : Z -> Prop) :
  doubles_at h a xs -> next (size xs) -> measures h a next.
Proof. intros [Hat _] Hnext. split. now rewrite (nth_error_nth _ _ _ Hat), size_mapped. Qed.

Lemma measures_ints (next : Z -> Prop) : ints_at h a zs -> next (size zs) -> measures h a next.
Proof. intros [Hat _] Hnext. split. now rewrite (nth_error_nth _ _ _ Hat), size_mapped. Qed.

Lemma loads_double (next : value -> Prop) : doubles_at h a xs -> 0 <= k < size xs ->
  next (Double (double_of xs k)) -> loads h a k next.
Proof.
  intros [Hat _] Hk Hnext. split; rewrite (nth_error_nth _ _ _ Hat); [now rewrite size_mapped|].
  erewrite nth_mapped; eassumption.
Qed.

Lemma loads_int (next : value -> Prop) : ints_at h a zs -> 0 <= k < size zs ->
  next (Int (int_of zs k)) -> loads h a k next.
Proof.
  intros [Hat _] Hk Hnext. split; rewrite (nth_error_nth _ _ _ Hat); [now rewrite size_mapped|].
  erewrite nth_mapped; eassumption.
Qed.

Lemma stores_double x (next : heap -> Prop) : doubles_at h a xs -> 0 <= k < size xs ->
  next (writing h a (updated xs k x)) -> stores h a k (Double x) next.
Proof.
  intros [Hat _] Hk Hnext. split; rewrite (nth_error_nth _ _ _ Hat); [now rewrite size_mapped|].
  now rewrite <- replace_map.
Qed.
End Access.
